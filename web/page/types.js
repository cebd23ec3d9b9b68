// The JSON of package engine, as far as the script reads it. Only the checker loads this file.

/**
 * The toy's vector after a move.
 * @typedef {object} Position
 * @property {number} q
 * @property {number[][]} vector
 * @property {string[]} elements
 * @property {number} rank
 * @property {(number[] | null)[]} combinations
 * @property {number[][][]} H
 * @property {number[][]} target
 * @property {number[][]} syndrome
 * @property {number} wanted_rank
 * @property {boolean} hits
 * @property {number} guesses
 * @property {number} supports
 */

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
 * @property {string} why
 * @property {string} sentence
 * @property {string} paper
 * @property {Value[]} values
 */

/**
 * @typedef {{q: number, m: number, steps: Step[]}} Explanation
 * @typedef {{public_key: string, salt: string, support: string, coordinates: string, q: number, syndrome: number[][]}} Signed
 * @typedef {{valid: boolean, reason?: string}} Verdict
 * @typedef {{rows: number, columns: number, key: number[], random: number[], gpt: number[]}} Growth
 * @typedef {{q: number, public_matrix: number[][][], growth: Growth}} PublicKey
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
 * @property {boolean} easy
 * @property {{lower_bound: number, upper_bound: number, lower_bound_proved: boolean, product_dimension: number}} density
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
 * @property {Position} play
 * @property {{name: string, warning?: string}} identify
 * @property {Explanation} explain
 * @property {Signed} sign
 * @property {Verdict & {hash: number[][]}} verify
 * @property {PublicKey} publish
 * @property {Recovery} attack
 * @property {Forgery} forge
 * @property {Assessment} analyze
 * @property {{set: string, broken_rule?: string}} adjust
 */

/**
 * @typedef {Partial<Record<"set" | "seed" | "message" | "target" | "public_key" | "signature" | "move" | "letter" | "value", string>>
 *   & {vector?: number[][]}} Inputs
 * @typedef {{progress?: AttackStep, result?: unknown, error?: string}} Reply
 */

export {};
