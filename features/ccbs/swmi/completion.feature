Feature: User A accepts the recall
  Actions 219, 21A, 21F and 21H: sequences 4, 9 and 10 of 4.3.4.

  Scenario Outline: The completing call is offered to <B>
    Given <B> is busy
    And Dave has request A for <B>
    And request A has been recalled
    When the recall of request A is accepted with call B
    Then request A reaches user B's side as call B
    And call B is alerted and answered
    And for request A, Dave receives CCBS-CANCELLED on call B:
      | cancellation reason | completed or other |
    When the CCBS recall timer has run out
    Then Dave can clear call B

    Examples:
      | case           | B         | needs                 |
      | CCBS-SWMI-13.1 | Bob       | !swmi.offers_to_busy  |
      | CCBS-SWMI-13.2 | the group | swmi.ccbs.group_calls |

  @needs:swmi.isi
  Scenario Outline: The completing call goes to the SwMI of <B> with the CCBSI
    Given <B> belongs to North
    And Dave has request A for <B>
    And request A has been recalled
    When the recall of request A is accepted with call B
    Then request A reaches user B's side as call B

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-13.3 | Bob       |                           |
      | CCBS-SWMI-13.4 | the group | swmi.ccbs.isi_group_calls |

  @CCBS-SWMI-13.5 @needs:swmi.isi
  Scenario: The recall timer stops at the acceptance, before the call is answered
    Given Bob belongs to North
    And Dave has request A for Bob
    And request A has been recalled
    When the CCBS recall timer is about to expire
    And the recall of request A is accepted with call B
    Then request A reaches user B's side as call B
    When North answers with CALL PROCEEDING on call B
    And the CCBS recall timer has run out
    Then North receives no CCBS-CANCELLATION
    And call B is alerted and answered
    And for request A, Dave receives CCBS-CANCELLED on call B:
      | cancellation reason | completed or other |

  @CCBS-SWMI-13.6 @needs:swmi.isi
  Scenario: An ordinary call to the awaited user has no CCBSI
    Given Bob belongs to North
    And Dave has request A for Bob
    When Dave dials Bob as call B
    Then North receives SETUP on call B:
      | called party ssi       | Bob          |
      | called party extension | MNI of North |
    And North receives no CCBS-CCBSI

  @CCBS-SWMI-13.7 @needs:!swmi.offers_to_busy
  Scenario: The recall timer stops at the acceptance, before a local user is alerted
    Given Bob is busy
    And Dave has request A for Bob
    And request A has been recalled
    When the CCBS recall timer is about to expire
    And the recall of request A is accepted with call B
    Then request A reaches user B's side as call B
    When the CCBS recall timer has run out
    Then call B is alerted and answered
    And for request A, Dave receives CCBS-CANCELLED on call B:
      | cancellation reason | completed or other |

  Scenario Outline: Completion ends the request for <B>
    Given <B> is busy
    And Dave has request A for <B>
    And request A has been recalled
    When the recall of request A is accepted with call B
    Then request A reaches user B's side as call B
    And call B is alerted and answered
    And for request A, Dave receives CCBS-CANCELLED on call B:
      | cancellation reason | completed or other |
    And Dave's list has no request
    When Dave clears call B
    Then Dave receives no CCBS-RECALL

    Examples:
      | case           | B         | needs                 |
      | CCBS-SWMI-14.1 | Bob       | !swmi.offers_to_busy  |
      | CCBS-SWMI-14.2 | the group | swmi.ccbs.group_calls |

  @needs:swmi.isi
  Scenario Outline: Completion ends the request for <B> in another SwMI
    Given <B> belongs to North
    And Dave has request A for <B>
    And request A has been recalled
    And the recall of request A has been accepted with call B
    And request A reaches user B's side as call B
    When call B is alerted and answered
    Then for request A, Dave receives CCBS-CANCELLED on call B:
      | cancellation reason | completed or other |
    And Dave's list has no request

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-14.3 | Bob       |                           |
      | CCBS-SWMI-14.4 | the group | swmi.ccbs.isi_group_calls |

  @CCBS-SWMI-14.5 @needs:swmi.ccbs.max_requests>=2 @needs:!swmi.offers_to_busy
  Scenario: Completion leaves the caller's other request alone
    Given Bob is busy
    And Alice is busy
    And Dave has request A for Bob
    And Dave has request B for Alice
    And request A has been recalled
    Then request A can be completed by call C
    And Dave's list has request B

  @CCBS-SWMI-14.6 @long @needs:!swmi.offers_to_busy
  Scenario: Completion stops the service duration timer
    Given Bob is busy
    And Dave has request A for Bob
    And request A has been recalled
    And request A has been completed by call B
    And Dave clears call B
    When the CCBS service duration timer has run out
    Then Dave receives no CCBS-CANCELLED

  Scenario Outline: The completing call finds <B> busy again
    Given <B> is busy
    And Dave has request A for <B>
    And request A has been recalled
    And <B> becomes busy
    When the recall of request A is accepted with call B
    Then for request A, Dave receives D-DISCONNECT or D-RELEASE on call B with CCBS-FAILED:
      | failure cause | user busy |
    And request A is kept or cancelled as CCBS-FAILED said
    And request A can be recalled if, and only if, it still stands

    Examples:
      | case           | B         | needs                 |
      | CCBS-SWMI-17.1 | Bob       | !swmi.offers_to_busy  |
      | CCBS-SWMI-17.2 | the group | swmi.ccbs.group_calls |

  @needs:swmi.controls.congestion
  Scenario Outline: The completing call finds no path to <B>
    Given <B> is busy
    And Dave has request A for <B>
    And request A has been recalled
    And the SwMI is congested
    When the recall of request A is accepted with call B
    Then for request A, Dave receives D-DISCONNECT or D-RELEASE on call B with CCBS-FAILED:
      | failure cause | congestion |
    And request A is kept or cancelled as CCBS-FAILED said

    Examples:
      | case           | B         | needs                 |
      | CCBS-SWMI-17.3 | Bob       | !swmi.offers_to_busy  |
      | CCBS-SWMI-17.4 | the group | swmi.ccbs.group_calls |

  @needs:swmi.isi
  Scenario Outline: The SwMI of <B> refuses the completing call for "<cause>", with request maintained <maintained>
    Given <B> belongs to North
    And Dave has request A for <B>
    And request A has been recalled
    And the recall of request A has been accepted with call B
    And request A reaches user B's side as call B
    When North sends DISCONNECT on call B:
      | disconnect cause   | <disconnect> |
      | request maintained | <maintained> |
    Then for request A, Dave receives D-DISCONNECT or D-RELEASE on call B with CCBS-FAILED:
      | failure cause | <cause> |
    And request A is kept or cancelled as CCBS-FAILED said
    And request A can be recalled if, and only if, it still stands

    Examples:
      | case            | B         | cause      | disconnect | maintained | needs                     |
      | CCBS-SWMI-17.5  | Bob       | user busy  | 2          | true       |                           |
      | CCBS-SWMI-17.6  | Bob       | user busy  | 2          | false      |                           |
      | CCBS-SWMI-17.7  | Bob       | congestion | 5          | true       |                           |
      | CCBS-SWMI-17.8  | Bob       | congestion | 5          | false      |                           |
      | CCBS-SWMI-17.9  | the group | user busy  | 2          | true       | swmi.ccbs.isi_group_calls |
      | CCBS-SWMI-17.10 | the group | user busy  | 2          | false      | swmi.ccbs.isi_group_calls |
      | CCBS-SWMI-17.11 | the group | congestion | 5          | true       | swmi.ccbs.isi_group_calls |
      | CCBS-SWMI-17.12 | the group | congestion | 5          | false      | swmi.ccbs.isi_group_calls |
      | CCBS-SWMI-17.14 | Bob       | congestion | 5          | absent     |                           |

  @CCBS-SWMI-17.13 @needs:swmi.isi @needs:swmi.controls.congestion
  Scenario: The completing call finds no path to the other SwMI
    Given Bob belongs to North
    And Dave has request A for Bob
    And request A has been recalled
    And the SwMI is congested
    When the recall of request A is accepted with call B
    Then if request A reaches the other SwMI as call B, it meets congestion there
    And for request A, Dave receives D-DISCONNECT or D-RELEASE on call B with CCBS-FAILED:
      | failure cause | congestion |
    And request A is kept or cancelled as CCBS-FAILED said
