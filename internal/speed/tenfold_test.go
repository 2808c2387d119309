//go:build linux

package speed

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/codec/capture"
	"github.com/tetratester/tetratester/features"
	"github.com/tetratester/tetratester/internal/reports/reporttest"
	"github.com/tetratester/tetratester/internal/shipped"
)

// BenchmarkTenfoldRun is to be held against BenchmarkRun/default.
func BenchmarkTenfoldRun(b *testing.B) {
	build(b).run(b, "--features", copiesOfTheFeatures(b, 10))
}

var caseID = regexp.MustCompile(`\b([A-Z]+-(?:MS|SWMI)-\d+)\.(\d+)\b`)

// copiesOfTheFeatures renumbers the shipped scenarios, as often as it takes to
// make the suite that many times its size.
func copiesOfTheFeatures(b *testing.B, times int) (dir string) {
	b.Helper()
	suite, err := shipped.Catalog()
	reporttest.Must(b, err)
	names, err := fs.Glob(features.FS, "*/*/*.feature")
	reporttest.Must(b, err)
	dir = b.TempDir()
	for i, wanted := 0, (times-1)*len(suite.Cases); wanted > 0; i++ {
		name, round := names[i%len(names)], i/len(names)+1
		text, err := fs.ReadFile(features.FS, name)
		reporttest.Must(b, err)
		wanted -= len(caseID.FindAll(text, -1))
		text = caseID.ReplaceAll(text, fmt.Appendf(nil, "${1}.%d00${2}", round))
		reporttest.Must(b, os.WriteFile(filepath.Join(dir, fmt.Sprint(round, "-", strings.ReplaceAll(name, "/", "-"))), text, 0o600))
	}
	return dir
}

func BenchmarkDecodeCapture(b *testing.B) {
	tetratester := build(b)
	for _, packets := range []int{100_000, 1_000_000} {
		b.Run(fmt.Sprint(packets), func(b *testing.B) { tetratester.measure(b, "decode", captureOf(b, packets)) })
	}
}

func captureOf(b *testing.B, packets int) (path string) {
	b.Helper()
	ack := codec.Make("HOLD INVOKE ACK").Set("invocation result", 1)
	bits, err := codec.Standard().Encode(codec.Make("D-INFO").Set("call identifier", 291).With(ack))
	reporttest.Must(b, err)
	file, err := os.Create(filepath.Join(b.TempDir(), "long.pcapng"))
	reporttest.Must(b, err)
	w, err := capture.NewWriter(file, "")
	reporttest.Must(b, err)
	for i := range packets {
		reporttest.Must(b, w.Write(time.Unix(int64(i), 0), &capture.PDU{Direction: codec.Down, SSI: 1001, Bits: bits}))
	}
	reporttest.Must(b, w.Flush())
	reporttest.Must(b, file.Close())
	return file.Name()
}
