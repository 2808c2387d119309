@needs:swmi.isi
Feature: The affected user's SwMI
  EN 300 392-12-12, 5.4.5 and 5.1.5. Alice holds the call in North.

  Background:
    Given Alice belongs to North
    And Bob has no HOLD subscription

  Scenario Outline: The hold is relayed to the <party>
    Given <caller> and <called> are in call A
    When North sends INFO DEMAND in FACILITY on call A with notification 11:
      | call status | on hold |
    Then Bob receives D-INFO on call A with notification 11
    And Bob can clear call A

    Examples:
      | case           | party       | caller | called |
      | HOLD-SWMI-32.1 | called user | Alice  | Bob    |
      | HOLD-SWMI-32.2 | caller      | Bob    | Alice  |

  Scenario Outline: A retrieval in <news> with the status <status> is relayed
    Given <caller> and <called> are in call A
    And Alice has held call A
    When North sends <news> in FACILITY on call A with notification 12:
      | call status | <status> |
    Then Bob receives <carrier> on call A with notification 12
    And Bob can clear call A

    Examples:
      | case           | news             | status    | caller | called | carrier                |
      | HOLD-SWMI-32.3 | INFO DEMAND      | retrieved | Alice  | Bob    | D-INFO                 |
      | HOLD-SWMI-32.4 | INFO DEMAND      | queued    | Alice  | Bob    | D-INFO                 |
      | HOLD-SWMI-32.5 | CALL RESTORATION | retrieved | Alice  | Bob    | D-INFO or D-TX GRANTED |
      | HOLD-SWMI-32.6 | TX GRANTED       | retrieved | Alice  | Bob    | D-INFO or D-TX GRANTED |
      | HOLD-SWMI-32.7 | TX DEMAND        | retrieved | Bob    | Alice  | D-INFO or D-TX GRANTED |

  # Note 2 of 5.4.2.1.1.1 counts on this.
  @HOLD-SWMI-32.8 @needs:!swmi.hold.supported
  Scenario: A SwMI without Call Hold should relay both notifications
    Given Alice and Bob are in call A
    When North sends INFO DEMAND in FACILITY on call A with notification 11:
      | call status | on hold |
    Then Bob should receive D-INFO on call A with notification 11
    When North sends INFO DEMAND in FACILITY on call A with notification 12:
      | call status | retrieved |
    Then Bob should receive D-INFO on call A with notification 12
