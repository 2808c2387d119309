package sim

// Disconnect causes (EN 300 392-2, table 14.55).
const (
	CauseUnknown           = 0
	CauseUserRequested     = 1
	CauseBusy              = 2
	CauseNotReachable      = 3
	CauseCongestion        = 5
	CauseNotAvailable      = 8
	CauseInvalidIdentifier = 10
	CauseRejected          = 11
	CauseTimerExpiry       = 13
	CauseSwMIRequested     = 14
	CauseUnknownIdentity   = 16
	CauseSSSpecific        = 17
)

// Transmission grants (table 14.80).
const (
	Granted = iota
	NotGranted
	Queued
	GrantedToOther
)

// Location update types (table 16.67).
const (
	UpdateRoaming            = 0
	UpdateMigrating          = 1
	UpdateRoamingWithCalls   = 4
	UpdateMigratingWithCalls = 5
	UpdateDemanded           = 6
)
