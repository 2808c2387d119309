package adapters

// Setup is the world that a reset asks for. An MNI is the 24-bit element:
// the country code times 16384, plus the network code.
type Setup struct {
	MNI          uint32  `json:"mni"`
	LocationArea int     `json:"location_area"`
	GatewaySSI   uint32  `json:"gateway_ssi,omitempty"`
	Groups       []Group `json:"groups,omitempty"`

	// For a terminal: its own identity, and its settings for each service.
	SSI      uint32            `json:"ssi,omitempty"`
	Services map[string]Params `json:"services,omitempty"`

	// For a SwMI.
	Subscribers []Subscriber `json:"subscribers,omitempty"`
	Peers       []Peer       `json:"peers,omitempty"`
}

// Subscriber is a user whom the SwMI knows of.
type Subscriber struct {
	SSI uint32 `json:"ssi"`
	// MNI is that of the user's home SwMI.
	MNI uint32 `json:"mni"`
	// Peer names the SwMI where the user is registered; "" is this one.
	Peer string `json:"peer,omitempty"`
	// Services has a key for each service subscribed to.
	Services map[string]Params `json:"services,omitempty"`
}

// Group is a talk group.
type Group struct {
	GSSI    uint32   `json:"gssi"`
	Members []uint32 `json:"members,omitempty"`
	// Peer names the SwMI that controls the group; "" is this one.
	Peer string `json:"peer,omitempty"`
	// Services has the group's settings, for a service that a group can have.
	Services map[string]Params `json:"services,omitempty"`
}

// Peer is another SwMI, played by the tester.
type Peer struct {
	Name string `json:"name"`
	MNI  uint32 `json:"mni"`
}
