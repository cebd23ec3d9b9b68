package solve

import "iter"

// A subset is a list of rising numbers. Subsets are taken in the colexicographic
// order, by their last numbers first. So those of 0 ... n-1 come before any with n.

// choose returns the binomial coefficient, which is exact while it is below 2^53/k.
func choose(n, k int) float64 {
	if k < 0 || k > n {
		return 0
	}
	count := 1.0
	for i := range min(k, n-k) {
		count = count * float64(n-i) / float64(i+1)
	}
	return count
}

// subsets yields those of 0 ... n-1 with k numbers, in one slice that it changes.
func subsets(n, k int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		set := make([]int, k)
		for i := range set {
			set[i] = i
		}
		for k <= n && yield(set) {
			i := 0
			for ; i+1 < k && set[i]+1 == set[i+1]; i++ {
				set[i] = i
			}
			if i == k || set[i]+1 == n {
				return
			}
			set[i]++
		}
	}
}

// A pascal holds the binomial coefficients up to some n and k, by n.
type pascal [][]int

func newPascal(n, k int) pascal {
	p := make(pascal, n+1)
	for i := range p {
		p[i] = make([]int, k+1)
		p[i][0] = 1
		for j := 1; j <= k && i > 0; j++ {
			p[i][j] = p[i-1][j-1] + p[i-1][j]
		}
	}
	return p
}

// index returns the number of subsets of its size that come before set.
func (p pascal) index(set []int) (before int) {
	for i, x := range set {
		before += p[x][i+1]
	}
	return before
}
