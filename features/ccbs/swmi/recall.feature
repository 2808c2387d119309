Feature: A SwMI recalls user A
  Actions 214, 21J and 21O: sequence 8 of 4.3.4. Requests that fall due together may be
  served in any order, one at a time or all at once (B16).

  Scenario Outline: The user is recalled when <B> becomes free
    Given <B> is busy
    And Dave has request A for <B>
    When <B> becomes free
    Then for request A, Dave receives CCBS-RECALL

    Examples:
      | case           | B         | needs                 |
      | CCBS-SWMI-10.1 | Bob       | !swmi.offers_to_busy  |
      | CCBS-SWMI-10.2 | the group | swmi.ccbs.group_calls |

  @needs:swmi.isi
  Scenario Outline: The user is recalled when the other SwMI reports <B> free
    Given <B> belongs to North
    And Dave has request A for <B>
    When for request A, North sends CCBS-FREE-NOTIFICATION
    Then for request A, Dave receives CCBS-RECALL

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-10.3 | Bob       |                           |
      | CCBS-SWMI-10.4 | the group | swmi.ccbs.isi_group_calls |

  Scenario Outline: The user is recalled at once if <B> became free before the request
    Given <B> is busy
    And Dave's call A has found <B> busy
    And <B> has become free
    When for request A, Dave sends CCBS-REQUEST
    Then for request A, Dave receives CCBS-REQUEST-ACK:
      | result | accepted |
    And for request A, Dave receives CCBS-RECALL

    Examples:
      | case           | B         | needs                 |
      | CCBS-SWMI-10.5 | Bob       | !swmi.offers_to_busy  |
      | CCBS-SWMI-10.6 | the group | swmi.ccbs.group_calls |

  @CCBS-SWMI-10.7 @needs:swmi.ccbs.max_requests>=2 @needs:!swmi.offers_to_busy
  Scenario: A caller who waits for two users is recalled for the one who becomes free
    Given Bob is busy
    And Alice is busy
    And Dave has request A for Bob
    And Dave has request B for Alice
    When Alice becomes free
    Then for request B, Dave receives CCBS-RECALL
    And Dave's list has requests A and B
    When for request B, Dave sends CCBS-CANCEL
    Then for request B, Dave receives CCBS-CANCEL-ACK

  @CCBS-SWMI-10.8 @needs:swmi.ccbs.max_requests>=2 @needs:!swmi.offers_to_busy
  Scenario: A caller who waits for two users is recalled for each, when both become free
    Given Bob and Carol are in call X
    And Dave has request A for Bob
    And Dave has request B for Carol
    When Bob clears call X
    Then requests A and B are each served, in any order, and withdrawn

  @CCBS-SWMI-10.9 @needs:swmi.ccbs.max_requests>=2 @needs:swmi.isi
  Scenario: A caller who waits in two other SwMIs completes one call, and then the other
    Given Bob belongs to North
    And Alice belongs to South
    And Dave has request A for Bob
    And Dave has request B for Alice
    When for request B, South sends CCBS-FREE-NOTIFICATION
    Then for request B, Dave receives CCBS-RECALL
    And request B can be completed by call C
    And Dave clears call C
    And request A can be recalled
    And request A can be completed by call D

  @CCBS-SWMI-10.10 @needs:swmi.isi
  Scenario: Of two callers, only the one whose request is notified is recalled
    Given Bob belongs to North
    And Dave has request A for Bob
    And Erin has request B for Bob
    When for request B, North sends CCBS-FREE-NOTIFICATION
    Then for request B, Erin receives CCBS-RECALL

  @needs:swmi.ccbs.max_queue>=2
  Scenario Outline: Two callers who wait for <B> are each recalled, and the requests <end>
    Given <B> is busy
    And Dave has request A for <B>
    And Erin has request B for <B>
    When <B> becomes free
    Then requests A and B are each served, in any order, and <end>

    Examples:
      | case            | B         | end       | needs                 |
      | CCBS-SWMI-10.11 | Bob       | withdrawn | !swmi.offers_to_busy  |
      | CCBS-SWMI-10.12 | Bob       | completed | !swmi.offers_to_busy  |
      | CCBS-SWMI-10.13 | the group | withdrawn | swmi.ccbs.group_calls |
      | CCBS-SWMI-10.14 | the group | completed | swmi.ccbs.group_calls |

  @CCBS-SWMI-10.15 @needs:swmi.isi
  Scenario: A notification for a cancelled request recalls nobody
    Given Bob belongs to North
    And Dave has request A for Bob
    And request A has been withdrawn
    When for request A, North sends CCBS-FREE-NOTIFICATION
    Then for request A, North may receive CCBS-CANCELLATION
    And Dave receives no CCBS-RECALL

  @CCBS-SWMI-10.16 @needs:swmi.ccbs.group_calls @needs:swmi.ccbs.max_requests>=2 @needs:!swmi.offers_to_busy
  Scenario: A caller who waits for a user and for the group completes each call as its own kind
    Given Erin is busy
    And the group is busy
    And Dave has request A for Erin
    And Dave has request B for the group
    When the group becomes free
    Then for request B, Dave receives CCBS-RECALL
    And request B can be completed by call C
    And Dave clears call C
    And request A can be recalled
    And request A can be completed by call D

  Scenario Outline: The recall for <B> goes unanswered
    Given <B> is busy
    And Dave has request A for <B>
    And request A has been recalled
    Then for request A, Dave receives CCBS-CANCELLED when the CCBS recall timer expires:
      | cancellation reason | recall timer or other |
    And Dave's list has no request

    Examples:
      | case           | B         | needs                 |
      | CCBS-SWMI-15.1 | Bob       | !swmi.offers_to_busy  |
      | CCBS-SWMI-15.2 | the group | swmi.ccbs.group_calls |

  @needs:swmi.isi
  Scenario Outline: The recall for <B> in another SwMI goes unanswered
    Given <B> belongs to North
    And Dave has request A for <B>
    And request A has been recalled
    Then for request A, Dave receives CCBS-CANCELLED when the CCBS recall timer expires:
      | cancellation reason | recall timer or other |
    And for request A, North receives CCBS-CANCELLATION when the CCBS recall timer expires:
      | cancellation reason | recall timer or other |
    And Dave's list has no request

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-15.3 | Bob       |                           |
      | CCBS-SWMI-15.4 | the group | swmi.ccbs.isi_group_calls |

  @CCBS-SWMI-15.5 @needs:!swmi.offers_to_busy
  Scenario: A recall that is accepted just inside the timer completes
    Given Bob is busy
    And Dave has request A for Bob
    And request A has been recalled
    When the CCBS recall timer is about to expire
    Then request A can be completed by call B

  @CCBS-SWMI-15.6 @needs:!swmi.offers_to_busy
  Scenario: A recall that goes unanswered does not hold up the next caller
    Given Bob is busy
    And Dave has request A for Bob
    And request A has been recalled
    And for request A, Dave receives CCBS-CANCELLED when the CCBS recall timer expires
    And Bob becomes busy
    Then Erin can make request B for Bob
    And request B can be recalled

  @CCBS-SWMI-15.7 @needs:!swmi.offers_to_busy
  Scenario: Two callers who are recalled together each have a timer
    Given Bob and Carol are in call X
    And Dave has request A for Bob
    And Erin has request B for Carol
    And Bob clears call X
    And for request A, Dave receives CCBS-RECALL
    And for request B, Erin receives CCBS-RECALL
    Then for request A, Dave receives CCBS-CANCELLED when the CCBS recall timer expires:
      | cancellation reason | recall timer or other |
    And for request B, Erin receives CCBS-CANCELLED when the CCBS recall timer expires:
      | cancellation reason | recall timer or other |

  @CCBS-SWMI-15.8 @needs:swmi.ccbs.max_requests>=2 @needs:swmi.ccbs.duration_timer>=2min @needs:!swmi.offers_to_busy
  Scenario: A recall that goes unanswered leaves the caller's other request alone
    Given Bob is busy
    And Alice is busy
    And Dave has request A for Bob
    And Dave has request B for Alice
    And request A has been recalled
    And for request A, Dave receives CCBS-CANCELLED when the CCBS recall timer expires
    Then request B can be recalled

  @CCBS-SWMI-15.9 @long @needs:!swmi.offers_to_busy
  Scenario: A request that the recall timer has ended is not cancelled a second time
    Given Bob is busy
    And Dave has request A for Bob
    And request A has been recalled
    And for request A, Dave receives CCBS-CANCELLED when the CCBS recall timer expires
    When the CCBS service duration timer has run out
    Then Dave receives no CCBS-CANCELLED

  @CCBS-SWMI-15.12 @needs:swmi.ccbs.max_queue>=2 @needs:swmi.ccbs.duration_timer>=2min @needs:!swmi.offers_to_busy
  Scenario: A caller who is already waiting is recalled, though the other's recall goes unanswered
    Given Bob is busy
    And Dave has request A for Bob
    And Erin has request B for Bob
    When Bob becomes free
    Then requests A and B are each served, in any order, and left to time out

  Scenario Outline: The user refuses the recall for <B>
    Given <B> is busy
    And Dave has request A for <B>
    And request A has been recalled
    When for request A, Dave sends CCBS-CANCEL
    Then for request A, Dave receives CCBS-CANCEL-ACK
    When the CCBS recall timer has run out
    Then Dave's list has no request

    Examples:
      | case           | B         | needs                 |
      | CCBS-SWMI-16.1 | Bob       | !swmi.offers_to_busy  |
      | CCBS-SWMI-16.2 | the group | swmi.ccbs.group_calls |

  @needs:swmi.isi
  Scenario Outline: The refusal of the recall for <B> reaches the other SwMI
    Given <B> belongs to North
    And Dave has request A for <B>
    And request A has been recalled
    When for request A, Dave sends CCBS-CANCEL
    Then for request A, Dave receives CCBS-CANCEL-ACK
    And for request A, North receives CCBS-CANCELLATION:
      | cancellation reason | user request or other |
    When the CCBS recall timer has run out
    Then Dave's list has no request

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-16.3 | Bob       |                           |
      | CCBS-SWMI-16.4 | the group | swmi.ccbs.isi_group_calls |

  @needs:swmi.isi
  Scenario Outline: Clearing the completing call before <B> is alerted should cancel the request
    Given <B> belongs to North
    And Dave has request A for <B>
    And request A has been recalled
    And the recall of request A has been accepted with call B
    And request A reaches user B's side as call B
    When Dave abandons call B
    Then call B is cleared towards Dave
    And North receives DISCONNECT on call B
    And for request A, Dave may receive CCBS-CANCELLED:
      | cancellation reason | user request or recall failed or other |
    And for request A, Dave may receive CCBS-FAILED:
      | failure cause      | other |
      | request maintained | false |
    And for request A, North should receive CCBS-CANCELLATION:
      | cancellation reason | user request or recall failed or other |
    And Dave's list has no request

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-16.5 | Bob       |                           |
      | CCBS-SWMI-16.6 | the group | swmi.ccbs.isi_group_calls |
