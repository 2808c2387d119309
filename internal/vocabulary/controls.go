package vocabulary

var _ = []*Signal{
	control("roam", number("location_area", 14), ssi("ssi").optional()),
	control("migrate", mni("mni"), number("location_area", 14).optional(), ssi("ssi").optional()),
	control("location-change-outcome", ssi("ssi"), number("call_identifier", 14),
		word("outcome", "changed", "kept", "lost", "stalled")),
	control("congestion", flag("on")),
	control("external", text("number"), word("event", "answer", "release", "hold", "retrieve", "wait")),
}
