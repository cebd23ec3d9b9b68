// Package timing is the one estimator behind every table of times.
package timing

import (
	"fmt"
	"slices"
	"time"

	"github.com/klauspost/cpuid/v2"
)

// batchTime is how long a job runs in one round. It is long enough to take in
// the garbage collections that the job causes.
const batchTime = 10 * time.Millisecond

// A Job works on count inputs, numbered from first on, and says how long it took.
type Job func(first, count int) (time.Duration, error)

// Each returns the job of calling run on each input.
func Each(run func(i int) error) Job {
	return func(first, count int) (time.Duration, error) {
		start := time.Now()
		for i := range count {
			if err := run(first + i); err != nil {
				return 0, err
			}
		}
		return time.Since(start), nil
	}
}

// Compare goes round all jobs, so that a drift of the machine reaches all of
// them alike, and returns each one's usual nanoseconds for one input.
func Compare(rounds int, jobs ...Job) ([]float64, error) {
	times, next := make([][]float64, len(jobs)), make([]int, len(jobs))
	for range rounds {
		for i, job := range jobs {
			count, elapsed, err := job.batch(next[i])
			if err != nil {
				return nil, err
			}
			next[i] += count
			times[i] = append(times[i], float64(elapsed)/float64(count))
		}
	}
	usual := make([]float64, len(jobs))
	for i := range usual {
		usual[i] = Usual(times[i])
	}
	return usual, nil
}

// batch runs a job for about batchTime, from the given input on.
func (job Job) batch(first int) (count int, elapsed time.Duration, err error) {
	for elapsed < batchTime {
		// Reading the clock after every run would show in the fastest jobs.
		step := 1 + count/4
		took, err := job(first+count, step)
		if err != nil {
			return 0, 0, err
		}
		count, elapsed = count+step, elapsed+took
	}
	return count, elapsed, nil
}

// Usual returns the lower quartile, since other work on a machine only adds time.
func Usual(times []float64) float64 { return slices.Sorted(slices.Values(times))[len(times)/4] }

// Processor names the machine's processor.
func Processor() string {
	return fmt.Sprintf("%s, family %d", cpuid.CPU.BrandName, cpuid.CPU.Family)
}

// ThreeDigits rounds a figure for a table, in which zero stands for an empty cell.
func ThreeDigits(x float64) string {
	switch {
	case x == 0:
		return ""
	case x < 10:
		return fmt.Sprintf("%.2f", x)
	case x < 100:
		return fmt.Sprintf("%.1f", x)
	}
	return fmt.Sprintf("%.0f", x)
}
