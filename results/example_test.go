package results_test

import (
	"encoding/json"
	"fmt"

	"github.com/tetratester/tetratester/results"
)

// A program reads results.json with package json.
func Example() {
	data := []byte(`{"format": 1, "cases": [
		{"id": "ACME-01.1", "verdict": "pass"},
		{"id": "ACME-01.2", "verdict": "fail", "standard": "EN 300 392-12-12", "clause": "5.4.2"}
	]}`)
	var campaign results.Campaign
	if err := json.Unmarshal(data, &campaign); err != nil {
		fmt.Println(err)
		return
	}
	for _, k := range campaign.Cases {
		if k.Verdict == results.Fail {
			fmt.Println(k.ID, "breaks", k.Citation())
		}
	}
	fmt.Println(campaign.Count(results.Pass), "passed; exit status", campaign.ExitStatus())
	// Output:
	// ACME-01.2 breaks EN 300 392-12-12, 5.4.2
	// 1 passed; exit status 1
}
