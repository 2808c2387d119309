package cad

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// preload takes the definitions of the set-up.
func (n *network) preload() error {
	for _, s := range n.Setup.Subscribers {
		if err := n.load(keyOf(s.SSI, s.MNI), s.Services[n.Name()]); err != nil {
			return fmt.Errorf("the CAD settings of %d: %w", s.SSI, err)
		}
	}
	for i, g := range n.Setup.Groups {
		settings := g.Services[n.Name()]
		err := n.load(n.groupKey(&n.Setup.Groups[i]), settings)
		if err == nil && len(settings) > 0 {
			err = n.Need("swmi.cad.group_calls")
		}
		if err != nil {
			return fmt.Errorf("the CAD settings of the group %d: %w", g.GSSI, err)
		}
	}
	return nil
}

func (n *network) load(k key, p adapters.Params) error {
	if len(p) == 0 {
		return nil
	}
	if _, faults := vocabulary.CADSettings.Read(p); len(faults) > 0 {
		return errors.New(strings.Join(faults, "; "))
	}
	if p.Has("responsible_for") || p.Has("authorized_basic_service") {
		if err := n.Need("swmi.cad.limited_authority"); err != nil {
			return err
		}
	}
	d, r := n.definition(k), restrictionsFromParams(p)
	if !p.Has("activate_deactivate") {
		r.active = r.incoming|r.outgoing != 0
	}
	if !p.Has("interception_type") {
		r.immediate = d.immediate
	}
	if err := r.check(n.home); err != nil {
		return err
	}
	if lacking := n.lacks(r); lacking != nil {
		return fmt.Errorf("the profile does not declare swmi.cad.%s", lacking.item)
	}
	d.change(addSome, r, n.home)
	return nil
}

// need is a profile item that a definition may depend on, and the reason for
// which a SwMI without it refuses DEFINE.
type need struct {
	item, reason string
	unmet        bool
}

// lacks returns the first need of some restrictions that the profile does not meet, or nil.
func (n *network) lacks(r restrictions) *need {
	services := n.Profile.List("swmi.cad.basic_services")
	service := func(name string, restricted uint64) need {
		return need{"basic_services=" + name, "basic service not authorized", restricted != 0 && !slices.Contains(services, name)}
	}
	option := func(name, reason string, used bool) need { return need{name, reason, used && !n.offers(name)} }
	remote := slices.ContainsFunc(r.lists[dispatchers].entries, func(a address) bool { return a.key(n.home).mni() != n.home })
	needs := []need{
		option("ranges", rangeNotSupported, r.hasRange()),
		service("outgoing_speech", r.outgoing&speech), service("outgoing_data", r.outgoing&data),
		service("incoming_speech", r.incoming&speech), service("incoming_data", r.incoming&data),
		option("remote_dispatcher", defining.forbidden, remote),
		option("source", defining.forbidden, len(r.lists[sources].entries) > 0),
		option("destination", defining.forbidden, len(r.lists[destinations].entries) > 0),
		option("external_destination", defining.forbidden, r.lists[destinations].has(externalNumber)),
		option("area", areaNotValid, len(r.lists[areas].entries) > 0),
		{"interception_types=immediate", undefined, r.immediate && !n.intercepts(true)},
		{"interception_types=dispatcher_requested", undefined, !r.immediate && !n.intercepts(false)},
	}
	if i := slices.IndexFunc(needs, func(x need) bool { return x.unmet }); i >= 0 {
		return &needs[i]
	}
	return nil
}
