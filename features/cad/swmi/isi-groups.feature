@needs:swmi.cad.group_calls @needs:swmi.cad.interception_types=dispatcher_requested
Feature: Group calls and other SwMIs
  prETS 300 392-12-6, 6.5.3.2 and its note 4

  @CAD-SWMI-13.8 @needs:swmi.cad.remote_dispatcher @needs:swmi.cad.basic_services=incoming_speech
  Scenario: A dispatcher in another SwMI authorizes a group call
    Given Dave belongs to North
    And the group has the CAD definition:
      | incoming    | speech |
      | dispatchers | Dave   |
    When Alice makes speech call G to the group
    Then Dave gets CAD REQUEST for call G call unrelated
    And the caller gets CAD INTERCEPTED on call G
    And the dispatcher can accept call G

  @needs:swmi.cad.remote_groups @needs:swmi.cad.basic_services=outgoing_speech
  Scenario Outline: A call to another SwMI's group is halted here, and the dispatcher <verb>s
    Given the group belongs to South
    And Alice has the CAD definition:
      | outgoing    | speech |
      | dispatchers | Dave   |
    When Alice makes speech call G to the group
    Then call G is halted for Dave
    And South receives nothing
    And the dispatcher can <verb> call G

    Examples:
      | case          | verb   |
      | CAD-SWMI-06.7 | accept |
      | CAD-SWMI-09.8 | reject |

  @CAD-SWMI-14.5 @needs:swmi.cad.remote_groups @needs:swmi.cad.remote_caller @needs:swmi.cad.basic_services=incoming_speech
  Scenario: A group's caller in another SwMI gets INTERCEPTED and ACCEPTED in PROGRESS
    Given Erin belongs to North
    And the group has the CAD definition:
      | incoming    | speech |
      | dispatchers | Dave   |
    When Erin makes speech call G to the group
    Then Dave gets CAD REQUEST for call G call unrelated
    And the caller gets CAD INTERCEPTED on call G
    And the dispatcher can accept call G
