Feature: The completing call comes from another SwMI
  Actions 25A and 25B of FE25, and 22A and 22B of FE22. The tester is user A's SwMI.

  @needs:swmi.isi
  Scenario Outline: The completing call is offered to <B>, and the request dropped
    Given Dave belongs to North
    And <B> is busy
    And Dave has request A for <B>
    And request A has been recalled
    When the recall of request A is accepted with call B
    Then request A reaches user B's side as call B
    And call B is alerted and answered
    When Dave clears call B
    Then request A is no longer monitored

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-25.1 | Bob       | !swmi.offers_to_busy      |
      | CCBS-SWMI-25.2 | the group | swmi.ccbs.isi_group_calls |

  @needs:swmi.isi
  Scenario Outline: The completing call is refused, as <B> is busy again
    Given Dave belongs to North
    And <B> is busy
    And Dave has request A for <B>
    And request A has been recalled
    And <B> becomes busy
    When the recall of request A is accepted with call B
    Then request A is refused in call B with the cause 2, saying whether it is kept
    And request A can be recalled if, and only if, it still stands

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-25.3 | Bob       | !swmi.offers_to_busy      |
      | CCBS-SWMI-25.4 | the group | swmi.ccbs.isi_group_calls |

  @needs:swmi.isi @needs:swmi.controls.congestion
  Scenario Outline: The completing call is refused, as there is no path to <B>
    Given Dave belongs to North
    And <B> is busy
    And Dave has request A for <B>
    And request A has been recalled
    And the SwMI is congested
    When the recall of request A is accepted with call B
    Then request A is refused in call B with the cause 5, saying whether it is kept
    And once the congestion ends, request A is notified again if, and only if, it was kept

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-25.5 | Bob       | !swmi.offers_to_busy      |
      | CCBS-SWMI-25.6 | the group | swmi.ccbs.isi_group_calls |

  @CCBS-SWMI-25.7 @needs:swmi.isi @needs:!swmi.offers_to_busy
  Scenario: User B turns the completing call down
    Given Dave belongs to North
    And Bob is busy
    And Dave has request A for Bob
    And request A has been recalled
    And the recall of request A has been accepted with call B
    And request A reaches user B's side as call B
    When Bob sends U-DISCONNECT on call B:
      | disconnect cause | 11 |
    Then call B is cleared towards Bob
    And request A is refused in call B, saying whether it is kept
    And request A is notified again if, and only if, it was kept
