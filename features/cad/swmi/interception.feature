@needs:swmi.cad.interception_types=dispatcher_requested
Feature: Interception, without a call to the dispatcher
  prETS 300 392-12-6, 6.5.3.2

  Background:
    Given calls from Alice to Bob need the authorization of Dave

  @CAD-SWMI-03.1
  Scenario: The dispatcher is asked without a call, and the caller is told
    When Alice makes call A to Bob
    Then Dave gets CAD REQUEST for call A call unrelated
    And the caller gets CAD INTERCEPTED on call A
    And Bob receives nothing
    And the dispatcher can reject call A

  @CAD-SWMI-06.1
  Scenario: ACCEPT resumes the set-up
    Given Alice makes call A to Bob
    And call A is halted for Dave
    When the dispatcher answers CAD ACCEPT for call A
    Then the caller gets CAD ACCEPTED on call A
    And call A goes through as first requested

  @CAD-SWMI-06.2 @needs:swmi.duplex @needs:swmi.cad.basic_services=outgoing_speech|swmi.cad.basic_services=incoming_speech
  Scenario: The resumed set-up is duplex, and has its priority, as first requested
    Given Alice makes duplex call A to Bob:
      | call priority | 5 |
    And call A is halted for Dave
    When the dispatcher answers CAD ACCEPT for call A
    Then the caller gets CAD ACCEPTED on call A
    And call A goes through as first requested

  @CAD-SWMI-08.1
  Scenario: DIVERT connects the caller to the dispatcher, who then accepts
    Given Alice makes call A to Bob
    And call A is halted for Dave
    When the dispatcher answers CAD DIVERT for call A
    Then call A is offered to the dispatcher
    And the dispatcher takes call A
    And the caller gets CAD DIVERTED on call A
    And Bob receives nothing
    And the dispatcher can accept call A

  @CAD-SWMI-08.2
  Scenario: After DIVERT the dispatcher can still reject
    Given Alice makes call A to Bob
    And call A is halted for Dave
    When the dispatcher answers CAD DIVERT for call A
    Then call A is offered to the dispatcher
    And the dispatcher takes call A
    And the caller gets CAD DIVERTED on call A
    And the dispatcher can reject call A

  Scenario Outline: REJECT with the cause <cause> ends an intercepted call
    Given Alice makes call A to Bob
    And call A is halted for Dave
    When the dispatcher answers CAD REJECT for call A, with the cause <cause>
    Then the caller gets CAD REJECTED on call A
    And the caller is released from call A
    And Bob receives nothing

    Examples:
      | case          | cause                    |
      | CAD-SWMI-09.1 | undefined                |
      | CAD-SWMI-09.2 | restricted basic service |
      | CAD-SWMI-09.3 | restricted destination   |
      | CAD-SWMI-09.4 | restricted source        |
      | CAD-SWMI-09.5 | restricted area          |

  @CAD-SWMI-11.1
  Scenario: The caller's clearing cancels the request
    Given Alice makes call A to Bob
    And call A is halted for Dave
    When the caller abandons call A
    Then the dispatcher gets CAD CANCEL for call A
    And Bob receives nothing

  @CAD-SWMI-11.7
  Scenario: Of two requests to one dispatcher, CANCEL names the one whose caller has cleared
    Given calls from Carol to Erin need the authorization of Dave
    And Alice makes call A to Bob
    And call A is halted for Dave
    And Carol makes call B to Erin
    And call B is halted for Dave
    When the caller abandons call A
    Then the dispatcher gets CAD CANCEL for call A
    And the dispatcher can reject call B
