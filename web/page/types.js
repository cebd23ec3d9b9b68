// The JSON of package engine, as far as the script reads it. Only the checker loads this file.

/**
 * One value of a step, as in `ranksign explain --json`.
 * @typedef {object} Value
 * @property {string} name
 * @property {"matrix" | "scalar matrix" | "vector" | "space" | "modulus" | "bytes"} kind
 * @property {string} size
 * @property {number} rank
 * @property {number} [needed]
 * @property {number[][][]} [elements]
 * @property {number[][]} [scalars]
 * @property {string} [text]
 */

/**
 * @typedef {object} Step
 * @property {"setting" | "key generation" | "signing" | "verification"} part
 * @property {number} [attempt]
 * @property {string} [rejected]
 * @property {string} title
 * @property {string} sentence
 * @property {string} paper
 * @property {Value[]} values
 */

/**
 * @typedef {{q: number, m: number, steps: Step[]}} Explanation
 * @typedef {{public_key: string, salt: string, support: string, coordinates: string}} Signed
 * @typedef {{valid: boolean, reason?: string}} Verdict
 * @typedef {{q: number, public_matrix: number[][][]}} PublicKey
 * @typedef {{title: string, sentence: string, dimensions: {name: string, value: number}[], milliseconds: number}} AttackStep
 * @typedef {{milliseconds: number, unmasked?: number[][][], failure?: string}} Recovery
 * @typedef {{signature: string, ranksign: Verdict, hybrid?: Verdict}} Forgery
 */

/**
 * A valid set, as in `ranksign params --json`.
 * @typedef {object} Report
 * @property {string} set
 * @property {number} n
 * @property {number} q
 * @property {number} q_bits
 * @property {number} c
 * @property {number} n_minus_k
 * @property {number} m
 * @property {number} r
 * @property {number} [public_key_bytes]
 * @property {number} [signature_bytes]
 * @property {number} [compact_signature_bytes]
 * @property {number} paper_public_key_bits
 * @property {number} paper_signature_bits
 * @property {number} gilbert_varshamov
 * @property {number} singleton
 * @property {{lower_bound: number, upper_bound: number, hypothesis_holds: boolean, product_dimension: number}} density
 * @property {Record<Attack, number>} paper_costs
 * @property {number} key_recovery_cost
 */

/**
 * @typedef {"dual" | "direct_forgery" | "isometry_guessing" | "support_guessing" | "differential_support" | "levy_perret"} Attack
 * @typedef {{n: number, q: string, d: number, t: number, c: number}} Numbers
 * @typedef {{numbers: Numbers, broken_rule?: string, report?: Report, fits_page: boolean}} Assessment
 */

/**
 * The result of each job.
 * @typedef {object} Results
 * @property {Explanation} explain
 * @property {Signed} sign
 * @property {Verdict} verify
 * @property {PublicKey} publish
 * @property {Recovery} attack
 * @property {Forgery} forge
 * @property {Assessment} analyze
 */

/**
 * @typedef {Partial<Record<"set" | "seed" | "message" | "target" | "public_key" | "signature", string>>} Inputs
 * @typedef {{progress?: AttackStep, result?: unknown, error?: string}} Reply
 */

export {};
