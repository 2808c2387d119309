package parallel

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func TestMapKeepsTheOrderOfResultsAndOfErrors(t *testing.T) {
	got, err := Map(t.Context(), []string{"3", "first", "1", "second"}, strconv.Atoi)
	if !slices.Equal(got, []int{3, 0, 1, 0}) || !strings.Contains(fmt.Sprint(err), "first") {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestMapStartsNothingOnceItsContextHasEnded(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if got, err := Map(ctx, []string{"3"}, strconv.Atoi); got[0] != 0 || !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, %v", got, err)
	}
}
