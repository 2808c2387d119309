package must

import (
	"strconv"
	"testing"
)

func TestGetPanicsOnlyWithAnError(t *testing.T) {
	if n := Get(strconv.Atoi("7")); n != 7 {
		t.Errorf("got %d", n)
	}
	defer func() {
		if recover() == nil {
			t.Error("an error was passed over")
		}
	}()
	Get(strconv.Atoi("seven"))
}
