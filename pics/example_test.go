package pics_test

import (
	"fmt"

	"github.com/tetratester/tetratester/pics"
)

func ExampleLoad() {
	profile, err := pics.Load("minimal") // Or the path of a YAML file.
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(profile.Name())
	// Output: minimal
}
