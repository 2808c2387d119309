Feature: Only the right answer lets a call through
  prETS 300 392-12-6, 1 and 6.5.3.2; readings D12 and D18

  Background:
    Given calls from Alice to Bob need the authorization of Dave

  @CAD-SWMI-12.1 @needs:swmi.cad.interception_types=dispatcher_requested
  Scenario: Of two calls that await one dispatcher, the older is accepted and the newer rejected
    Given calls from Carol to Erin need the authorization of Dave
    When Alice makes call A to Bob
    Then call A is halted for Dave
    When Carol makes call B to Erin
    Then call B is halted for Dave
    And the dispatcher can accept call A
    And the dispatcher can reject call B

  @CAD-SWMI-12.2
  Scenario: Of two calls that await two dispatchers, the newer is accepted and the older rejected
    Given calls from Carol to Erin need the authorization of Grace
    When Alice makes call A to Bob
    Then call A is halted for Dave
    When Carol makes call B to Erin
    Then call B is halted for Grace
    And the dispatcher can accept call B
    And the dispatcher can reject call A

  Scenario Outline: ACCEPT from <who> lets no call through
    Given Grace is a dispatcher
    And Alice makes call A to Bob
    And call A is halted for Dave
    When <sender> sends U-FACILITY with CAD ACCEPT:
      | ss-cad intercepting swmi call identifier | $A |
    Then <sender> may be told that CAD does not support it
    And Bob receives nothing
    And the dispatcher can reject call A

    Examples:
      | case          | who                            | sender |
      | CAD-SWMI-12.3 | the caller                     | Alice  |
      | CAD-SWMI-12.4 | a dispatcher who was not asked | Grace  |

  @CAD-SWMI-12.5
  Scenario: ACCEPT after the caller has cleared lets no call through
    Given Alice makes call A to Bob
    And call A is halted for Dave
    And the caller abandons call A
    And the dispatcher gets CAD CANCEL for call A
    And the dispatcher is released from call A
    When Dave sends U-FACILITY with CAD ACCEPT:
      | ss-cad intercepting swmi call identifier | $A |
    Then Dave may be told that CAD does not support it
    And Bob receives nothing

  @CAD-SWMI-12.6
  Scenario: ACCEPT after REJECT lets no call through
    Given Alice makes call A to Bob
    And call A is halted for Dave
    And the dispatcher can reject call A
    When Dave sends U-FACILITY with CAD ACCEPT:
      | ss-cad intercepting swmi call identifier | $A |
    Then Dave may be told that CAD does not support it
    And Bob receives nothing

  @CAD-SWMI-12.7 @long
  Scenario: A request that is never answered lets no call through
    When Alice makes call A to Bob
    Then call A is halted for Dave
    And the dispatcher leaves call A unanswered

  @CAD-SWMI-12.8
  Scenario: A dispatcher who hangs up without an answer lets no call through
    Given Alice is talking to the dispatcher Dave about call A to Bob
    When Dave sends U-DISCONNECT on call A
    Then Dave receives D-RELEASE or D-DISCONNECT on call A
    And Bob receives nothing
    And the SwMI may end call A

  @CAD-SWMI-12.9
  Scenario: REJECT from a dispatcher who was not asked leaves the call halted
    Given Grace is a dispatcher
    And Alice makes call A to Bob
    And call A is halted for Dave
    When Grace sends U-FACILITY with CAD REJECT:
      | ss-cad intercepting swmi call identifier | $A |
      | rejection cause                          | 0  |
    Then Grace may be told that CAD does not support it
    And Bob receives nothing
    And the dispatcher can accept call A

  @CAD-SWMI-12.10 @needs:swmi.cad.interception_types=dispatcher_requested
  Scenario: DIVERT from a dispatcher who was not asked leaves the call halted
    Given Grace is a dispatcher
    And Alice makes call A to Bob
    And call A is halted for Dave
    When Grace sends U-FACILITY with CAD DIVERT:
      | ss-cad intercepting swmi call identifier | $A |
    Then Grace may be told that CAD does not support it
    And Bob receives nothing
    And the dispatcher can accept call A

  @CAD-SWMI-12.11 @needs:swmi.cad.interception_types=dispatcher_requested
  Scenario: Of two calls that await one dispatcher, the newer is rejected first
    Given calls from Carol to Erin need the authorization of Dave
    And Alice makes call A to Bob
    And call A is halted for Dave
    And Carol makes call B to Erin
    And call B is halted for Dave
    Then the dispatcher can reject call B
    And the dispatcher can accept call A

  @CAD-SWMI-12.12 @needs:swmi.cad.interception_types=dispatcher_requested
  Scenario: Of two calls that await one dispatcher, the newer is diverted
    Given calls from Carol to Erin need the authorization of Dave
    And Alice makes call A to Bob
    And call A is halted for Dave
    And Carol makes call B to Erin
    And call B is halted for Dave
    When the dispatcher answers CAD DIVERT for call B
    Then call B is offered to the dispatcher
    And the dispatcher takes call B
    And the caller gets CAD DIVERTED on call B
    And the dispatcher can reject call A
    And the dispatcher can reject call B
