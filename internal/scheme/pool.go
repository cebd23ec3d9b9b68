package scheme

import "sync"

// A pool keeps scratch of one kind for one set. Scratch depends on no key, so
// even a key that is parsed for one use finds some.
type pool[T any] struct{ free sync.Pool }

func (s *pool[T]) get(p *Parameters, build func(*Parameters) *T) *T {
	if scratch, ok := s.free.Get().(*T); ok {
		return scratch
	}
	return build(p)
}

func (s *pool[T]) put(scratch *T) { s.free.Put(scratch) }
