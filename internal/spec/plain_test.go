package spec

import (
	"testing"

	"github.com/onsi/gomega"
)

func TestAFailedAssertionReadsAsAStep(t *testing.T) {
	for want, assert := range map[string]func(g gomega.Gomega){
		"type: 12 | 0":    func(g gomega.Gomega) { g.Expect([]int{0}).To(gomega.HaveExactElements(12), "type") },
		"ccbsi: 0 | none": func(g gomega.Gomega) { g.Expect([]int(nil)).To(gomega.HaveExactElements(0), "ccbsi") },
		"calls: a; b, in any order | a": func(g gomega.Gomega) {
			g.Expect([]string{"a"}).To(gomega.ConsistOf([]string{"a", "b"}), "calls")
		},
		"mode: not 0 | 0": func(g gomega.Gomega) { g.Expect(0).NotTo(gomega.BeZero(), "mode") },
		"bits: 1000 or 0111 | 0110, which first differs at its bit 3": func(g gomega.Gomega) {
			g.Expect("0110").To(gomega.BeElementOf([]string{"1000", "0111"}), "bits")
		},
		"flag | what fails this: expected <bool>: false to be true": func(g gomega.Gomega) { g.Expect(false).To(gomega.BeTrue(), "flag") },
	} {
		var got string
		assert(plainGomega{gomega.NewGomega(func(message string, _ ...int) {
			f := finding(message)
			got = f.Expected[0] + " | " + f.Received
		})})
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
