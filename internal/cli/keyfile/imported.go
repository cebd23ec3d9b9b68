package keyfile

import (
	"fmt"

	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/input"
	"github.com/ranksign/ranksign/internal/exchange"
	"github.com/ranksign/ranksign/internal/fileformat"
)

// JSONSuffix ends the name of a key in JSON.
const JSONSuffix = ".json"

// Import reads the key in the JSON file that --import names.
func Import(path string) (*exchange.Imported, error) {
	return input.ReadFile(path, exchange.MaxSize, func(file []byte) (*exchange.Imported, error) {
		key, err := exchange.Import(file)
		if err != nil && len(file) <= fileformat.MaxFileSize {
			if holds, notOurs := fileformat.TypeOf(file); notOurs == nil {
				err = console.WithHint(fmt.Errorf("it is a %s file, not JSON", holds), "-p takes a %s file", fileformat.PublicKeySuffix)
			}
		}
		return key, err
	})
}
