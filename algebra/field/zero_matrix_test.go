package field_test

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
)

// The methods that compare, print or marshal a zero value, or show that it is one, do not panic.
func TestMethodsOfZeroMatricesPanicClearly(t *testing.T) {
	for _, zero := range []reflect.Value{reflect.ValueOf(field.Matrix{}), reflect.ValueOf(field.ExtMatrix{})} {
		for method, call := range zero.Methods() {
			var arguments []reflect.Value
			for argument := range call.Type().Ins() {
				arguments = append(arguments, reflect.Zero(argument))
			}
			if call.Type().IsVariadic() {
				arguments = arguments[:len(arguments)-1]
			}
			allowed := strings.Contains(method.Name, "Marshal") || slices.Contains([]string{"String", "Equal", "IsZero", "Field", "Extension"}, method.Name)
			func() {
				defer func() {
					if got := recover(); allowed != (got == nil) || !allowed && !strings.Contains(fmt.Sprint(got), "a zero value") {
						t.Errorf("%v.%s: the panic is %v", zero.Type(), method.Name, got)
					}
				}()
				call.Call(arguments)
			}()
		}
	}
}
