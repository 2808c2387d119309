package scene

import (
	"maps"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/tester"
)

// Manual turns off the reflex answer to a message, so that the case can give
// its own, or none.
func (s *Scene) Manual(name string) { s.manual[name] = true }

// Reflexes names the messages that reflex answers.
var Reflexes = []string{"D-DISCONNECT", "U-DISCONNECT", "U-RESTORE", "U-LOCATION UPDATE DEMAND", "D-LOCATION UPDATE PROCEEDING", "PROFILE"}

// The values of the location update type (EN 300 392-2, table 16.67).
const (
	periodicUpdate     = 2
	restorationRoaming = 4
	migratingUpdate    = 5
	demandUpdate       = 6
)

// reflex gives at once the answer that the basic service demands of any party.
// It claims nothing: the message must still be expected, or be harmless.
func (s *Scene) reflex(e *tester.Event) {
	if _, err := channel(s.Role, e.Party); err != nil || e.Party == TheGroup {
		return
	}
	id, _ := e.Head.Int(callIdentifier)
	cause, _ := e.Head.Int(disconnectCause)
	switch e.Head.Name {
	case "D-DISCONNECT":
		s.Answer(M(e.Party, "U-RELEASE").Where(callIdentifier, id).Where(disconnectCause, cause))
	case "U-DISCONNECT":
		s.Answer(M(e.Party, "D-RELEASE").Where(callIdentifier, id).Where(disconnectCause, cause))
	case "U-RESTORE":
		if e.Head.Is("U-CALL RESTORE") {
			talk, _ := e.Head.Int(wantsToTalk)
			s.Answer(M(e.Party, "D-RESTORE-ACK").Where(callIdentifier, id).Where(grant, talk))
		}
	case "U-LOCATION UPDATE DEMAND":
		if periodic(e) {
			s.Answer(acceptance(periodicUpdate))
		}
	case "D-LOCATION UPDATE PROCEEDING":
		s.Answer(s.registration(e.Party, demandUpdate))
	case "PROFILE":
		params := adapters.Params{"basic_migration_profile_info": 0}
		maps.Copy(params, e.Message.Params)
		delete(params, "profile_type")
		s.Answer(M(e.Party, "PROFILE RESPONSE").WithParams(params))
	}
}

func periodic(e *tester.Event) bool {
	kind, _ := e.Head.Int(updateType)
	return e.Head.Is("U-LOCATION UPDATE DEMAND") && kind == periodicUpdate
}
