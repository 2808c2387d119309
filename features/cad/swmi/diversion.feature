Feature: Diversion to the dispatcher
  prETS 300 392-12-6, 6.5.3.2

  @CAD-SWMI-04.1 @needs:swmi.cad.interception_types=immediate
  Scenario: The call goes to the dispatcher at once, with REQUEST, and the caller is told
    Given calls from Alice to Bob need the authorization of Dave, by immediate diversion
    When Alice makes call A to Bob
    Then Dave gets CAD REQUEST for call A in a set-up
    And the dispatcher takes call A
    And the caller gets CAD DIVERTED on call A
    And Bob receives nothing
    And the dispatcher can accept call A

  @CAD-SWMI-04.2 @needs:swmi.cad.interception_types=immediate @needs:swmi.cad.group_calls @needs:swmi.cad.basic_services=outgoing_speech
  Scenario: A group call goes to the dispatcher at once, and to the group only when it is accepted
    Given Alice has the CAD definition:
      | outgoing     | speech    |
      | interception | immediate |
      | dispatchers  | Dave      |
    When Alice makes speech call G to the group
    Then Dave gets CAD REQUEST for call G in a set-up
    And the dispatcher takes call G
    And the caller gets CAD DIVERTED on call G
    And the dispatcher can accept call G

  @CAD-SWMI-06.3 @needs:swmi.cad.interception_types=immediate @needs:swmi.duplex @needs:swmi.cad.basic_services=outgoing_speech|swmi.cad.basic_services=incoming_speech
  Scenario: After a diversion too, the set-up is duplex and has its priority, as first requested
    Given calls from Alice to Bob need the authorization of Dave, by immediate diversion
    And Alice makes duplex call A to Bob:
      | call priority | 5 |
    And call A is halted for Dave
    When the dispatcher answers CAD ACCEPT for call A
    Then the caller gets CAD ACCEPTED on call A
    And the dispatcher is released from call A
    And call A goes through as first requested

  @CAD-SWMI-06.5 @needs:swmi.cad.interception_types=immediate @needs:swmi.duplex @needs:swmi.cad.basic_services=outgoing_speech|swmi.cad.basic_services=incoming_speech
  Scenario: The set-up is duplex as first requested, though the dispatcher has talked in simplex
    Given calls from Alice to Bob need the authorization of Dave, by immediate diversion
    And Alice makes duplex call A to Bob
    And Dave gets CAD REQUEST for call A in a set-up
    And the dispatcher takes call A as simplex
    And the caller gets CAD DIVERTED on call A
    When the dispatcher answers CAD ACCEPT for call A
    Then the caller gets CAD ACCEPTED on call A
    And the dispatcher is released from call A
    And call A goes through as first requested

  @CAD-SWMI-06.6 @needs:swmi.cad.basic_services=outgoing_data
  Scenario: After a diversion, a data call is resumed as a data call
    Given Alice has the CAD definition:
      | outgoing    | data |
      | dispatchers | Dave |
    And Alice is talking to the dispatcher Dave about call A to Bob
    When the dispatcher answers CAD ACCEPT for call A
    Then the caller gets CAD ACCEPTED on call A
    And the dispatcher is released from call A
    And call A goes through as first requested

  @CAD-SWMI-06.13 @needs:swmi.cad.interception_types=immediate @needs:swmi.clir
  Scenario: After a diversion, the caller's identity is still withheld from the called user
    Given calls from Alice to Bob need the authorization of Dave, by immediate diversion
    And Alice makes call A to Bob:
      | clir control | restricted |
    And call A is halted for Dave
    When the dispatcher answers CAD ACCEPT for call A
    Then the caller gets CAD ACCEPTED on call A
    And the dispatcher is released from call A
    And call A goes through as first requested

  @CAD-SWMI-07.1
  Scenario: ACCEPT in the dispatcher's call releases the dispatcher, and resumes the set-up
    Given calls from Alice to Bob need the authorization of Dave
    And Alice is talking to the dispatcher Dave about call A to Bob
    When the dispatcher answers CAD ACCEPT for call A
    Then the caller gets CAD ACCEPTED on call A
    And the dispatcher is released from call A
    And call A goes through as first requested

  @CAD-SWMI-07.2
  Scenario: A call unrelated ACCEPT of a diverted call does the same
    Given calls from Alice to Bob need the authorization of Dave
    And Alice is talking to the dispatcher Dave about call A to Bob
    When the dispatcher answers CAD ACCEPT for call A call unrelated
    Then the caller gets CAD ACCEPTED on call A
    And the dispatcher is released from call A
    And call A goes through as first requested

  @CAD-SWMI-07.3 @needs:swmi.cad.interception_types=immediate
  Scenario: ACCEPT from a dispatcher who has not answered the call resumes the set-up
    Given calls from Alice to Bob need the authorization of Dave, by immediate diversion
    And Alice makes call A to Bob
    And Dave gets CAD REQUEST for call A in a set-up
    And the caller may get CAD DIVERTED on call A
    When the dispatcher answers CAD ACCEPT for call A call unrelated
    Then the caller gets CAD ACCEPTED on call A
    And the dispatcher is released from call A
    And call A goes through as first requested

  @CAD-SWMI-09.6
  Scenario: REJECT in the dispatcher's call releases both
    Given calls from Alice to Bob need the authorization of Dave
    And Alice is talking to the dispatcher Dave about call A to Bob
    When the dispatcher answers CAD REJECT for call A, with the cause restricted destination
    Then the caller gets CAD REJECTED on call A
    And the caller is released from call A
    And the dispatcher is released from call A
    And Bob receives nothing

  @CAD-SWMI-09.7
  Scenario: A call unrelated REJECT of a diverted call releases both
    Given calls from Alice to Bob need the authorization of Dave
    And Alice is talking to the dispatcher Dave about call A to Bob
    When the dispatcher answers CAD REJECT for call A call unrelated
    Then the caller gets CAD REJECTED on call A
    And the caller is released from call A
    And the dispatcher is released from call A
    And Bob receives nothing

  @CAD-SWMI-11.2
  Scenario: The caller's clearing cancels the request, and releases the dispatcher
    Given calls from Alice to Bob need the authorization of Dave
    And Alice is talking to the dispatcher Dave about call A to Bob
    When the caller abandons call A
    Then the dispatcher gets CAD CANCEL for call A
    And the dispatcher is released from call A
    And Bob receives nothing

  @CAD-SWMI-11.5 @needs:swmi.cad.group_calls @needs:swmi.cad.basic_services=incoming_speech
  Scenario: The clearing of a diverted group call cancels the request, and the group hears nothing
    Given the group has the CAD definition:
      | incoming    | speech |
      | dispatchers | Dave   |
    And Alice is talking to the dispatcher Dave about call G to the group
    When the caller abandons call G
    Then the dispatcher gets CAD CANCEL for call G
    And the dispatcher is released from call G

  @CAD-SWMI-11.6 @needs:swmi.cad.interception_types=immediate
  Scenario: The caller's clearing cancels the request while the dispatcher is still being called
    Given calls from Alice to Bob need the authorization of Dave, by immediate diversion
    And Alice makes call A to Bob
    And Dave gets CAD REQUEST for call A in a set-up
    And the caller may get CAD DIVERTED on call A
    When the caller abandons call A
    Then the dispatcher gets CAD CANCEL for call A
    And the dispatcher is released from call A
    And Bob receives nothing
