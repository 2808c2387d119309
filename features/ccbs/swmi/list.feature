Feature: A SwMI lists a user's requests
  Action 218: sequence 3 of 4.3.4.

  Scenario Outline: The list has the request for <B>
    Given <B> is busy
    And Dave has request A for <B>
    When Dave sends CCBS-LIST
    Then for request A, Dave receives CCBS-LIST-ACK

    Examples:
      | case           | B         | needs                 |
      | CCBS-SWMI-09.1 | Bob       | !swmi.offers_to_busy  |
      | CCBS-SWMI-09.2 | the group | swmi.ccbs.group_calls |

  @needs:swmi.isi
  Scenario Outline: The list has the request for <B> in another SwMI
    Given <B> belongs to North
    And Dave has request A for <B>
    When Dave sends CCBS-LIST
    Then for request A, Dave receives CCBS-LIST-ACK

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-09.3 | Bob       |                           |
      | CCBS-SWMI-09.4 | the group | swmi.ccbs.isi_group_calls |

  @CCBS-SWMI-09.5 @needs:swmi.ccbs.max_requests>=2 @needs:!swmi.offers_to_busy
  Scenario: The user lists both requests, and then each
    Given Bob and Carol are in call X
    And Dave has request A for Bob
    And Dave has request B for Carol
    Then Dave's list has requests A and B
    When for request B, Dave sends CCBS-LIST
    Then for request B, Dave receives CCBS-LIST-ACK
    When for request A, Dave sends CCBS-LIST
    Then for request A, Dave receives CCBS-LIST-ACK

  @CCBS-SWMI-09.6 @needs:!swmi.offers_to_busy
  Scenario: Each user's list has only that user's requests
    Given Bob and Carol are in call X
    And Dave has request A for Bob
    And Erin has request B for Carol
    Then Dave's list has request A
    And Erin's list has request B
    And Bob's list has no request

  @CCBS-SWMI-09.7 @needs:!swmi.offers_to_busy
  Scenario: A call that is only retained is not listed
    Given Bob is busy
    And Dave's call A has found Bob busy
    Then Dave's list has no request
    And for request A, Dave may receive CCBS-CALL-INFORMATION-RELEASE

  @CCBS-SWMI-09.8 @needs:!swmi.offers_to_busy
  Scenario: A suspended request is listed
    Given Bob is busy
    And Dave has request A for Bob
    And Dave is busy
    And request A has been suspended
    Then Dave's list has request A

  @CCBS-SWMI-09.9 @needs:!swmi.offers_to_busy
  Scenario: A list of an unknown request is rejected
    Given Bob is busy
    And Dave has request A for Bob
    And $unused is a CCBSI that no request has
    When Dave sends CCBS-LIST:
      | ccbsi | $unused |
    Then Dave receives CCBS-LIST-ACK:
      | reject cause | no such request |

  @CCBS-SWMI-09.10 @needs:!swmi.offers_to_busy
  Scenario: A user cannot list another's request
    Given Bob is busy
    And Dave has request A for Bob
    When for request A, Erin sends CCBS-LIST
    Then Erin receives CCBS-LIST-ACK:
      | reject cause | no requests or no such request |
