Feature: What halts a call, and with which cause
  prETS 300 392-12-6, 6.5.3.1, 6.1.18 and 6.2.12; readings D10 and D14

  Scenario Outline: A restriction of <direction> <restricted> halts a <medium> call
    Given <user> has the CAD definition:
      | <direction> | <restricted> |
      | dispatchers | Dave         |
    When Alice makes <medium> call A to Bob
    Then call A is halted for Dave, with the cause restricted basic service
    And the dispatcher can accept call A

    Examples:
      | case          | needs                                   | user  | direction | restricted | medium |
      | CAD-SWMI-02.1 | swmi.cad.basic_services=outgoing_speech | Alice | outgoing  | speech     | speech |
      | CAD-SWMI-02.2 | swmi.cad.basic_services=outgoing_data   | Alice | outgoing  | data       | data   |
      | CAD-SWMI-02.3 | swmi.cad.basic_services=incoming_speech | Bob   | incoming  | speech     | speech |
      | CAD-SWMI-02.4 | swmi.cad.basic_services=incoming_data   | Bob   | incoming  | data       | data   |

  @CAD-SWMI-02.5 @needs:swmi.cad.basic_services=outgoing_speech @needs:swmi.cad.basic_services=outgoing_data
  Scenario: A restriction of speech and data halts both
    Given Alice has the CAD definition:
      | outgoing    | speech and data |
      | dispatchers | Dave            |
    When Alice makes speech call A to Bob
    Then call A is halted for Dave
    And the dispatcher can reject call A
    When Alice makes data call B to Carol
    Then call B is halted for Dave
    And the dispatcher can reject call B

  @needs:swmi.cad.destination @needs:swmi.cad.basic_services=outgoing_speech
  Scenario Outline: A call is halted for a destination that is <how>
    Given Alice has the CAD definition:
      | outgoing     | speech         |
      | destinations | <destinations> |
      | dispatchers  | Dave           |
    When Alice makes speech call A to Bob
    Then call A is halted for Dave, with the cause restricted destination
    And the dispatcher can accept call A

    Examples:
      | case           | needs           | how                        | destinations     |
      | CAD-SWMI-02.6  |                 | listed by its TSI          | Bob by TSI       |
      | CAD-SWMI-02.7  |                 | the last of a list         | Carol, Erin, Bob |
      | CAD-SWMI-02.8  | swmi.cad.ranges | the lower bound of a range | Bob to Bob+2     |
      | CAD-SWMI-02.9  | swmi.cad.ranges | the upper bound of a range | Bob-2 to Bob     |
      | CAD-SWMI-02.10 | swmi.cad.ranges | in a range of every SSI    | 1 to 16777214    |

  @needs:swmi.cad.external_destination @needs:swmi.cad.basic_services=outgoing_speech
  Scenario Outline: A call to an external user is halted under "<restriction>"
    Given Bob is an external user
    And Alice has the CAD definition:
      | outgoing     | speech        |
      | destinations | <restriction> |
      | dispatchers  | Dave          |
    When Alice makes speech call A to Bob
    Then call A is halted for Dave, with the cause restricted destination
    And the dispatcher can accept call A

    Examples:
      | case           | restriction                          |
      | CAD-SWMI-02.11 | number barred as the external user's |
      | CAD-SWMI-02.12 | prefix barred as the external user's |

  @CAD-SWMI-02.13 @needs:swmi.cad.source @needs:swmi.cad.basic_services=incoming_speech
  Scenario: A call is halted for its source
    Given Bob has the CAD definition:
      | incoming    | speech       |
      | sources     | Carol, Alice |
      | dispatchers | Dave         |
    When Alice makes speech call A to Bob
    Then call A is halted for Dave, with the cause restricted source
    And the dispatcher can accept call A

  @CAD-SWMI-02.14 @needs:swmi.cad.area @needs:swmi.cad.basic_services=outgoing_speech
  Scenario: A call is halted for its area selection
    Given Alice has the CAD definition:
      | outgoing    | speech   |
      | areas       | the area |
      | dispatchers | Dave     |
    When Alice makes speech call A to Bob:
      | area selection | {pixit.cad.area} |
    Then call A is halted for Dave, with the cause restricted area
    And the dispatcher can accept call A

  @needs:swmi.cad.group_calls
  Scenario Outline: A group call is halted if <who> is restricted, until the dispatcher <verb>s
    Given <user> has the CAD definition:
      | <direction> | speech |
      | dispatchers | Dave   |
    When Alice makes speech call G to the group
    Then call G is halted for Dave
    And the dispatcher can <verb> call G

    Examples:
      | case           | needs                                   | who        | user      | direction | verb   |
      | CAD-SWMI-02.15 | swmi.cad.basic_services=outgoing_speech | its caller | Alice     | outgoing  | accept |
      | CAD-SWMI-02.16 | swmi.cad.basic_services=incoming_speech | the group  | the group | incoming  | accept |
      | CAD-SWMI-02.17 | swmi.cad.basic_services=incoming_speech | the group  | the group | incoming  | reject |

  @CAD-SWMI-02.20 @needs:swmi.cad.group_calls @needs:swmi.cad.destination @needs:swmi.cad.basic_services=outgoing_speech
  Scenario: A group call is halted if the group is a restricted destination
    Given Alice has the CAD definition:
      | outgoing     | speech    |
      | destinations | the group |
      | dispatchers  | Dave      |
    When Alice makes speech call G to the group
    Then call G is halted for Dave, with the cause restricted destination
    And the dispatcher can accept call G

  @CAD-SWMI-02.18 @needs:!swmi.cad.preemptive_bypass
  Scenario: An emergency call is halted too, as the profile declares
    Given calls from Alice to Bob need the authorization of Dave
    When Alice makes call A to Bob:
      | call priority | emergency |
    Then call A is halted for Dave
    And the dispatcher can accept call A

  @CAD-SWMI-02.19
  Scenario: An authorization serves one call only
    Given calls from Alice to Bob need the authorization of Dave
    And Alice makes call A to Bob
    And call A is halted for Dave
    And the dispatcher can accept call A
    When Alice makes call B to Bob
    Then call B is halted for Dave
    And the dispatcher can reject call B

  @CAD-SWMI-02.21 @needs:swmi.cad.basic_services=incoming_speech @needs:swmi.cad.basic_services=incoming_data
  Scenario: A restriction of incoming speech and data halts both
    Given Bob has the CAD definition:
      | incoming    | speech and data |
      | dispatchers | Dave            |
    When Alice makes speech call A to Bob
    Then call A is halted for Dave
    And the dispatcher can reject call A
    When Carol makes data call B to Bob
    Then call B is halted for Dave
    And the dispatcher can reject call B

  @CAD-SWMI-02.22
  Scenario: The highest priority that is not pre-emptive bypasses nothing
    Given calls from Alice to Bob need the authorization of Dave
    When Alice makes call A to Bob:
      | call priority | 11 |
    Then call A is halted for Dave
    And the dispatcher can reject call A

  @CAD-SWMI-02.23
  Scenario: Dialling a local user by the full TSI bypasses nothing
    Given calls from Alice to Bob need the authorization of Dave
    When Alice makes call A to Bob:
      | called party type identifier | 2          |
      | called party extension       | MNI of Bob |
    Then call A is halted for Dave
    And the dispatcher can reject call A

  @CAD-SWMI-02.24 @needs:swmi.hold.supported @needs:swmi.cad.basic_services=incoming_speech
  Scenario: A caller's second call is halted as a first would be
    Given Alice has a HOLD subscription
    And Bob has the CAD definition:
      | incoming    | speech |
      | dispatchers | Dave   |
    And Alice has called Carol and held call H
    When Alice makes speech call A to Bob
    Then call A is halted for Dave
    And the dispatcher can reject call A

  @needs:swmi.cad.source @needs:swmi.cad.ranges @needs:swmi.cad.basic_services=incoming_speech
  Scenario Outline: A call is halted for a source that is the <which> bound of a range
    Given Bob has the CAD definition:
      | incoming    | speech  |
      | sources     | <range> |
      | dispatchers | Dave    |
    When Alice makes speech call A to Bob
    Then call A is halted for Dave, with the cause restricted source
    And the dispatcher can reject call A

    Examples:
      | case           | which | range            |
      | CAD-SWMI-02.25 | lower | Alice to Alice+2 |
      | CAD-SWMI-02.26 | upper | Alice-2 to Alice |

  @CAD-SWMI-02.30 @needs:swmi.cad.source @needs:swmi.cad.basic_services=incoming_speech
  Scenario: A call is halted for a source that is the last of the longest list, 14
    Given Bob has the CAD definition:
      | incoming    | speech                                                                                                                      |
      | sources     | Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, 1 of North, 2 of North, 3 of North, 4 of North, 5 of North, 6 of North, Alice |
      | dispatchers | Dave                                                                                                                        |
    When Alice makes speech call A to Bob
    Then call A is halted for Dave, with the cause restricted source
    And the dispatcher can reject call A

  @CAD-SWMI-02.27 @needs:swmi.cad.area @needs:swmi.cad.basic_services=outgoing_speech
  Scenario: A call is halted for an area that is the last of a list
    Given Alice has the CAD definition:
      | outgoing    | speech                   |
      | areas       | the other area, the area |
      | dispatchers | Dave                     |
    When Alice makes speech call A to Bob:
      | area selection | {pixit.cad.area} |
    Then call A is halted for Dave, with the cause restricted area
    And the dispatcher can reject call A

  @CAD-SWMI-02.28 @needs:swmi.cad.external_destination @needs:swmi.cad.basic_services=outgoing_speech
  Scenario: A call is halted for an external number that is the last of a list
    Given Bob is an external user
    And Alice has the CAD definition:
      | outgoing     | speech                                                   |
      | destinations | prefix barred 0900, number barred as the external user's |
      | dispatchers  | Dave                                                     |
    When Alice makes speech call A to Bob
    Then call A is halted for Dave, with the cause restricted destination
    And the dispatcher can reject call A

  @CAD-SWMI-02.29 @needs:swmi.cad.destination @needs:swmi.cad.basic_services=outgoing_speech
  Scenario: A call is halted for a destination that is the last of the longest list, 14
    Given Alice has the CAD definition:
      | outgoing     | speech                                                                                                                    |
      | destinations | Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, 1 of North, 2 of North, 3 of North, 4 of North, 5 of North, 6 of North, Bob |
      | dispatchers  | Dave                                                                                                                      |
    When Alice makes speech call A to Bob
    Then call A is halted for Dave, with the cause restricted destination
    And the dispatcher can reject call A

  @CAD-SWMI-02.34 @needs:swmi.cw.supported @needs:swmi.cad.basic_services=incoming_speech
  Scenario: A call that would be offered to a busy user by Call Waiting is halted first
    Given Bob has a CW subscription
    And Bob has the CAD definition:
      | incoming    | speech |
      | dispatchers | Dave   |
    And Bob and Carol are in call B
    When Alice makes speech call A to Bob
    Then call A is halted for Dave
    And the dispatcher can reject call A

  @needs:swmi.cad.destination @needs:swmi.cad.basic_services=outgoing_speech
  Scenario Outline: REQUEST for a restricted destination names both parties<when>
    Given Alice has the CAD definition:
      | outgoing     | speech |
      | destinations | Bob    |
      | dispatchers  | Dave   |
    When Alice makes speech call A to Bob:
      | clir control | <clir> |
    Then call A is halted for Dave, with the cause restricted destination
    And the dispatcher can accept call A

    Examples:
      | case          | needs     | when              | clir       |
      | CAD-SWMI-05.1 |           |                   | default    |
      | CAD-SWMI-05.2 | swmi.clir | , even under CLIR | restricted |

  @needs:swmi.cad.source @needs:swmi.cad.basic_services=incoming_speech
  Scenario Outline: REQUEST for a restricted source names both parties<when>
    Given Bob has the CAD definition:
      | incoming    | speech |
      | sources     | Alice  |
      | dispatchers | Dave   |
    When Alice makes speech call A to Bob:
      | clir control | <clir> |
    Then call A is halted for Dave, with the cause restricted source
    And the dispatcher can accept call A

    Examples:
      | case          | needs     | when              | clir       |
      | CAD-SWMI-05.3 |           |                   | default    |
      | CAD-SWMI-05.4 | swmi.clir | , even under CLIR | restricted |

  @CAD-SWMI-05.5 @needs:swmi.cad.source @needs:swmi.cad.remote_caller @needs:swmi.cad.basic_services=incoming_speech
  Scenario: REQUEST for a restricted source in another network names it in full
    Given Alice belongs to North
    And Bob has the CAD definition:
      | incoming    | speech |
      | sources     | Alice  |
      | dispatchers | Dave   |
    When Alice makes speech call A to Bob
    Then call A is halted for Dave, with the cause restricted source
    And the dispatcher can accept call A

  @CAD-SWMI-05.6 @needs:swmi.cad.destination @needs:swmi.isi @needs:swmi.cad.basic_services=outgoing_speech
  Scenario: REQUEST for a restricted destination in another network names it in full
    Given Bob belongs to South
    And Alice has the CAD definition:
      | outgoing     | speech |
      | destinations | Bob    |
      | dispatchers  | Dave   |
    When Alice makes speech call A to Bob
    Then call A is halted for Dave, with the cause restricted destination
    And the dispatcher can reject call A
