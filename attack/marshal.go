package attack

// A signer refuses JSON as the textbook key inside it does.

func (s *signer) MarshalJSON() ([]byte, error)    { return s.key.MarshalJSON() }
func (s *signer) UnmarshalJSON(text []byte) error { return s.key.UnmarshalJSON(text) }
