package option

import (
	"math"
	"slices"
	"strings"
	"testing"
)

func TestNumbersAsPeopleTypeThem(t *testing.T) {
	for text, want := range map[string]int{
		"1000000": 1e6, "1e6": 1e6, "1E6": 1e6, "1_000_000": 1e6, "1,000,000": 1e6, "10^6": 1e6, "10**6": 1e6,
		"2.5e3": 2500, "010": 10, "08": 8, "0": 0, "+7": 7, "-7": -7, "7.0": 7, "2^010": 1024,
		"0x1e": 30, "0o17": 15, "0b11": 3,
	} {
		var got int
		if err := Int(&got, -1).Set(text); err != nil || got != want {
			t.Errorf("%q gave %d, %v; want %d", text, got, err, want)
		}
	}
	var seed uint64
	if err := Uint64(&seed, 1).Set("18446744073709551615"); err != nil || seed != math.MaxUint64 {
		t.Errorf("the largest seed gave %d, %v", seed, err)
	}
	var omega float64
	if err := Float(&omega, 3).Set("2.81"); err != nil || omega != 2.81 {
		t.Errorf("2.81 gave %v, %v", omega, err)
	}
}

func TestListsAndRanges(t *testing.T) {
	var got []int
	flag := List(&got, ParseInts)
	for _, text := range []string{"4..6", "1,010", "8-9,2^4..17", "3..3", "20..45:10", "1..3..2,4-8:4,1..2/9"} {
		if err := flag.Set(text); err != nil {
			t.Errorf("%q: %v", text, err)
		}
	}
	if want := []int{4, 5, 6, 1, 10, 8, 9, 16, 17, 3, 20, 30, 40, 1, 3, 4, 8, 1}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestAShardIsGivenOnce(t *testing.T) {
	var s Shard
	if err := s.Set("08/10"); err != nil || s != (Shard{8, 10}) || s.String() != "8/10" || s.Set("9/10") == nil {
		t.Errorf("got %v, %v", s, err)
	}
}

func TestBadNumbersNameTheirFault(t *testing.T) {
	whole, seed := Int(new(int), 0).Set, Uint64(new(uint64), 0).Set
	float, list := Float(new(float64), 0).Set, List(new([]int), ParseInts).Set
	shard := new(Shard).Set
	for _, c := range []struct {
		set   func(string) error
		texts string
		want  string
	}{
		{whole, "|ten|1e|1,00|1/2|0x|2^|2^-1|1 2|٣", "a number is needed"},
		{whole, "1.5|1e-1", "a whole number"},
		{whole, "1e19|2^63|9^99999999999999999999|1e999999999|" + strings.Repeat("9", 200), "too large"},
		{seed, "-1|2^64", "from 0 to 2^64 - 1"},
		{float, "NaN|Inf|2,8", "a number is needed"},
		{float, "1e400", "too large"},
		{list, "|4,|4..|..8|4...8|a..b|1.5|4..8:|4:2|4..8:x", "the range 4..8"},
		{list, "4..8:0|4..8:-1", "step"},
		{shard, "|3|3/|/8|a/b|1/2/3|1.5/2", "I/N is needed"},
		{shard, "0/4|5/4|-1/4", "counted from 1"},
		{shard, "1/0|1/1000001", "from 1 to 1000000"},
		{list, "8..4", "smaller end"},
		{list, "1..1e9|1..1000,1|-2000000000..2000000000", "at most 1000"},
	} {
		for text := range strings.SplitSeq(c.texts, "|") {
			if err := c.set(text); err == nil || !strings.Contains(err.Error(), c.want) {
				t.Errorf("%q gave %v, want %q", text, err, c.want)
			}
		}
	}
}

func FuzzNumbers(f *testing.F) {
	for _, text := range []string{"1e6", "2^8", "0x1f", "4..8,9", "1,000", ".5e-3"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if number, err := parseNumber(text); (number == nil) == (err == nil) {
			t.Errorf("%q gave %v and %v", text, number, err)
		}
		if list, _ := ParseInts(text); len(list) > maxListSize {
			t.Errorf("%q gave %d numbers", text, len(list))
		}
	})
}
