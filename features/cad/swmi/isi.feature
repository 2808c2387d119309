Feature: A dispatcher, a caller or a destination in another SwMI
  prETS 300 392-12-6, 6.5.3.2 and 6.1.11

  @needs:swmi.cad.remote_dispatcher @needs:swmi.cad.interception_types=dispatcher_requested
  Scenario Outline: A dispatcher in another SwMI is asked by ANF-ISISS, with the MNI, and <verb>s the same way
    Given Dave belongs to North
    And calls from Alice to Bob need the authorization of Dave
    When Alice makes call A to Bob
    Then Dave gets CAD REQUEST for call A call unrelated
    And the caller gets CAD INTERCEPTED on call A
    And the dispatcher can <verb> call A

    Examples:
      | case          | verb   |
      | CAD-SWMI-13.1 | accept |
      | CAD-SWMI-13.2 | reject |

  @CAD-SWMI-13.9 @needs:swmi.cad.remote_dispatcher @needs:swmi.cad.interception_types=dispatcher_requested
  Scenario: ACCEPT from another user of the dispatcher's SwMI lets no call through
    Given Dave belongs to North
    And Grace belongs to North
    And calls from Alice to Bob need the authorization of Dave
    And Alice makes call A to Bob
    And call A is halted for Dave
    When North sends PSS1 FACILITY with CAD ACCEPT:
      | source ssi                               | Grace        |
      | source extension                         | MNI of North |
      | ss-cad intercepting swmi call identifier | $A           |
    Then North may receive CAD ACTION NOT SUPPORTED
    And North may receive PSS1 FACILITY with ROSE return error
    And Bob receives nothing
    And the dispatcher can reject call A

  @needs:swmi.cad.remote_dispatcher @needs:swmi.cad.interception_types=immediate
  Scenario Outline: A dispatcher in another SwMI is asked in the ISI set-up, and <verb>s on its link
    Given Dave belongs to North
    And calls from Alice to Bob need the authorization of Dave, by immediate diversion
    When Alice makes call A to Bob
    Then Dave gets CAD REQUEST for call A in a set-up
    And the dispatcher takes call A
    And the caller gets CAD DIVERTED on call A
    And the dispatcher can <verb> call A

    Examples:
      | case          | verb   |
      | CAD-SWMI-13.3 | accept |
      | CAD-SWMI-13.4 | reject |

  @CAD-SWMI-13.5 @needs:swmi.cad.remote_dispatcher @needs:swmi.cad.interception_types=dispatcher_requested
  Scenario: DIVERT from another SwMI leads to a forward switching set-up
    Given Dave belongs to North
    And calls from Alice to Bob need the authorization of Dave
    And Alice makes call A to Bob
    And call A is halted for Dave
    When the dispatcher answers CAD DIVERT for call A
    Then call A is offered to the dispatcher
    And the dispatcher takes call A
    And the caller gets CAD DIVERTED on call A
    And the dispatcher can accept call A

  @CAD-SWMI-13.6 @needs:swmi.cad.remote_dispatcher
  Scenario: CANCEL reaches a dispatcher in another SwMI
    Given Dave belongs to North
    And calls from Alice to Bob need the authorization of Dave
    And Alice makes call A to Bob
    And call A is halted for Dave
    When the caller abandons call A
    Then the dispatcher gets CAD CANCEL for call A
    And the dispatcher is released from call A

  @CAD-SWMI-13.7 @needs:swmi.cad.remote_dispatcher
  Scenario: The SwMI's own dispatcher who is visiting another is asked there, by the full identity
    Given Dave is visiting North
    And calls from Alice to Bob need the authorization of Dave
    When Alice makes call A to Bob
    Then call A is halted for Dave
    And the dispatcher can accept call A

  @CAD-SWMI-14.1 @needs:swmi.cad.remote_caller @needs:swmi.cad.interception_types=dispatcher_requested @needs:swmi.cad.basic_services=incoming_speech|swmi.cad.basic_services=incoming_data
  Scenario: A caller in another SwMI gets INTERCEPTED and ACCEPTED in PROGRESS
    Given Alice belongs to North
    And calls from Alice to Bob need the authorization of Dave
    When Alice makes call A to Bob
    Then Dave gets CAD REQUEST for call A call unrelated
    And the caller gets CAD INTERCEPTED on call A
    When the dispatcher answers CAD ACCEPT for call A
    Then the caller gets CAD ACCEPTED on call A
    And call A goes through as first requested

  @CAD-SWMI-14.2 @needs:swmi.cad.remote_caller @needs:swmi.cad.basic_services=incoming_speech|swmi.cad.basic_services=incoming_data
  Scenario: A caller in another SwMI gets REJECTED, and is released
    Given Alice belongs to North
    And calls from Alice to Bob need the authorization of Dave
    And Alice makes call A to Bob
    And call A is halted for Dave
    When the dispatcher answers CAD REJECT for call A, with the cause restricted source
    Then the caller gets CAD REJECTED on call A
    And the caller is released from call A
    And the dispatcher is released from call A

  @CAD-SWMI-14.3 @needs:swmi.cad.remote_caller @needs:swmi.cad.interception_types=immediate @needs:swmi.cad.basic_services=incoming_speech|swmi.cad.basic_services=incoming_data
  Scenario: An immediate diversion is flagged in the CONNECT to the caller's SwMI
    Given Alice belongs to North
    And calls from Alice to Bob need the authorization of Dave, by immediate diversion
    When Alice makes call A to Bob
    Then Dave gets CAD REQUEST for call A in a set-up
    And the dispatcher takes call A
    And the caller gets CAD DIVERTED on call A
    And the dispatcher can accept call A

  @CAD-SWMI-14.4 @needs:swmi.cad.remote_caller @needs:swmi.cad.interception_types=dispatcher_requested @needs:swmi.cad.basic_services=incoming_speech|swmi.cad.basic_services=incoming_data
  Scenario: A diversion by DIVERT is flagged in the CONNECT to the caller's SwMI
    Given Alice belongs to North
    And calls from Alice to Bob need the authorization of Dave
    And Alice makes call A to Bob
    And call A is halted for Dave
    When the dispatcher answers CAD DIVERT for call A
    Then call A is offered to the dispatcher
    And the dispatcher takes call A
    And the caller gets CAD DIVERTED on call A
    And the dispatcher can reject call A

  @CAD-SWMI-11.4 @needs:swmi.cad.remote_caller @needs:swmi.cad.basic_services=incoming_speech|swmi.cad.basic_services=incoming_data
  Scenario: The clearing of a caller in another SwMI cancels the request
    Given Alice belongs to North
    And calls from Alice to Bob need the authorization of Dave
    And Alice makes call A to Bob
    And call A is halted for Dave
    When the caller abandons call A
    Then the dispatcher gets CAD CANCEL for call A
    And the dispatcher is released from call A

  @CAD-SWMI-06.4 @needs:swmi.isi @needs:swmi.cad.interception_types=dispatcher_requested @needs:swmi.cad.basic_services=outgoing_speech|swmi.cad.basic_services=outgoing_data
  Scenario: A call to another SwMI leaves only after ACCEPT
    Given Bob belongs to South
    And calls from Alice to Bob need the authorization of Dave
    When Alice makes call A to Bob:
      | call priority | 5 |
    Then call A is halted for Dave
    And South receives nothing
    And the dispatcher can accept call A

  @CAD-SWMI-06.8 @needs:swmi.isi @needs:swmi.clir @needs:swmi.cad.interception_types=dispatcher_requested @needs:swmi.cad.basic_services=outgoing_speech|swmi.cad.basic_services=outgoing_data
  Scenario: The set-up that is resumed towards another SwMI still withholds the caller's identity
    Given Bob belongs to South
    And calls from Alice to Bob need the authorization of Dave
    When Alice makes call A to Bob:
      | clir control | restricted |
    Then call A is halted for Dave
    And the dispatcher can accept call A

  @CAD-SWMI-15.1 @needs:swmi.cad.remote_destination @needs:swmi.cad.basic_services=outgoing_speech|swmi.cad.basic_services=outgoing_data
  Scenario: After a diversion, a call to another SwMI is forward switched
    Given Bob belongs to South
    And calls from Alice to Bob need the authorization of Dave
    And Alice is talking to the dispatcher Dave about call A to Bob
    When the dispatcher answers CAD ACCEPT for call A
    Then the caller gets CAD ACCEPTED on call A
    And the dispatcher is released from call A
    And call A is forward switched to South
    When South sends CONNECT on call A
    Then Alice may receive D-CONNECT on call A
    And Bob can clear call A

  @CAD-SWMI-15.2 @needs:swmi.cad.remote_destination @needs:swmi.cad.remote_caller @needs:swmi.transit @needs:swmi.cad.basic_services=incoming_speech
  Scenario: When a third SwMI answers, the originating SwMI gets THROUGH CONNECT
    Given Alice belongs to North
    And Bob is visiting South
    And Bob has the CAD definition:
      | incoming    | speech |
      | dispatchers | Dave   |
    And Alice is talking to the dispatcher Dave about call A to Bob
    When the dispatcher answers CAD ACCEPT for call A
    Then the caller gets CAD ACCEPTED on call A
    And the dispatcher is released from call A
    And call A is forward switched to South
    And North receives no THROUGH CONNECT
    When South sends CONNECT on call A
    Then North receives THROUGH CONNECT on call A
    When North sends THROUGH CONNECT ACKNOWLEDGE on call A
    Then Bob can clear call A

  @CAD-SWMI-15.3 @needs:swmi.isi
  Scenario: As the originating SwMI, it acknowledges THROUGH CONNECT
    Given Bob belongs to North
    And Alice rings Bob as call A
    And North answers with CONNECT on call A:
      | call diverted to dispatcher | true |
    And Alice receives D-CONNECT on call A
    When North sends THROUGH CONNECT on call A
    Then North receives THROUGH CONNECT ACKNOWLEDGE on call A
    And Alice may receive D-CONNECT on call A
    And Bob can clear call A
