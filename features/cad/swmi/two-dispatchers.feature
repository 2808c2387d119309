@needs:swmi.cad.basic_services=outgoing_speech @needs:swmi.cad.basic_services=incoming_speech
Feature: Both parties restricted
  prETS 300 392-12-6, 6.5.3.2; readings D18 and D24

  @needs:swmi.cad.second_dispatcher
  Scenario Outline: With both parties restricted (<type>), the first dispatcher accepts and the second <verb>s
    Given Alice has the CAD definition:
      | outgoing     | speech |
      | interception | <type> |
      | dispatchers  | Dave   |
    And Bob has the CAD definition:
      | incoming     | speech |
      | interception | <type> |
      | dispatchers  | Erin   |
    When Alice makes speech call A to Bob
    Then call A is halted for Dave or Erin
    When the first dispatcher answers CAD ACCEPT for call A
    Then the caller gets CAD ACCEPTED on call A
    And the dispatcher is released from call A
    And call A is halted for Dave or Erin
    And the dispatcher can <verb> call A

    Examples:
      | case          | needs                                            | type                 | verb   |
      | CAD-SWMI-10.1 | swmi.cad.interception_types=dispatcher_requested | dispatcher requested | accept |
      | CAD-SWMI-10.2 | swmi.cad.interception_types=dispatcher_requested | dispatcher requested | reject |
      | CAD-SWMI-10.3 | swmi.cad.interception_types=immediate            | immediate            | accept |
      | CAD-SWMI-10.4 | swmi.cad.interception_types=immediate            | immediate            | reject |

  @CAD-SWMI-10.5 @needs:swmi.cad.second_dispatcher
  Scenario: If the first dispatcher rejects, the second is not asked
    Given Alice has the CAD definition:
      | outgoing    | speech |
      | dispatchers | Dave   |
    And Bob has the CAD definition:
      | incoming    | speech |
      | dispatchers | Erin   |
    When Alice makes speech call A to Bob
    Then call A is halted for Dave or Erin
    And the dispatcher can reject call A

  @CAD-SWMI-10.6 @needs:swmi.cad.second_dispatcher
  Scenario: A repeated ACCEPT from the first dispatcher does not count as the second's
    Given Alice has the CAD definition:
      | outgoing    | speech |
      | dispatchers | Dave   |
    And Bob has the CAD definition:
      | incoming    | speech |
      | dispatchers | Erin   |
    And Alice makes speech call A to Bob
    And call A is halted for Dave or Erin
    And the first dispatcher answers CAD ACCEPT for call A
    And the caller gets CAD ACCEPTED on call A
    And the dispatcher is released from call A
    And call A is halted for Dave or Erin
    When the first dispatcher repeats CAD ACCEPT for call A
    Then Bob receives nothing
    And the dispatcher can reject call A

  @CAD-SWMI-10.7 @needs:!swmi.cad.second_dispatcher
  Scenario: A SwMI that asks only one dispatcher halts the call for one of the two
    Given Alice has the CAD definition:
      | outgoing    | speech |
      | dispatchers | Dave   |
    And Bob has the CAD definition:
      | incoming    | speech |
      | dispatchers | Erin   |
    When Alice makes speech call A to Bob
    Then call A is halted for Dave or Erin
    And the dispatcher can accept call A

  @CAD-SWMI-11.3 @needs:swmi.cad.second_dispatcher
  Scenario: The caller's clearing during the second authorization cancels that one alone
    Given Alice has the CAD definition:
      | outgoing    | speech |
      | dispatchers | Dave   |
    And Bob has the CAD definition:
      | incoming    | speech |
      | dispatchers | Erin   |
    And Alice makes speech call A to Bob
    And call A is halted for Dave or Erin
    And the first dispatcher answers CAD ACCEPT for call A
    And the caller gets CAD ACCEPTED on call A
    And the dispatcher is released from call A
    And call A is halted for Dave or Erin
    When the caller abandons call A
    Then the dispatcher gets CAD CANCEL for call A
    And the dispatcher is released from call A
