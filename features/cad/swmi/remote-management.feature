@needs:swmi.isiss
Feature: Answers to a user in another SwMI
  EN 300 392-9, 8.4.1. Over the ISI a bare SSI is one of the addressed SwMI, so
  only a full TSI names a user of the SwMI that answers.

  Background:
    Given Frank is visiting North
    And Frank is an authorized user
    And Dave is a dispatcher
    And Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |

  @CAD-SWMI-26.1
  Scenario: INTERROGATE ACK to another SwMI names the user and the dispatcher in full
    Then an interrogation by Frank shows:
      | users       | Alice       |
      | service     | as declared |
      | dispatchers | Dave        |

  @CAD-SWMI-26.2
  Scenario: DEFINE ACK to another SwMI names the user in full
    When Frank requests CAD DEFINE:
      | users  | Alice      |
      | change | delete all |
    Then Frank gets CAD DEFINE ACK saying accepted
    And Alice's calls go straight through

  @CAD-SWMI-26.3 @needs:swmi.cad.activation
  Scenario: DEACTIVATE ACK and ACTIVATE ACK to another SwMI name the user in full
    When Frank requests CAD DEACTIVATE:
      | users | Alice |
    Then Frank gets CAD DEACTIVATE ACK saying accepted
    When Frank requests CAD ACTIVATE:
      | users | Alice |
    Then Frank gets CAD ACTIVATE ACK saying accepted
    And Alice's calls are halted for Dave
