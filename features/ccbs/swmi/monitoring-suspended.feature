Feature: The monitoring of user B or a group is suspended
  Actions 25C and 258 of FE25, and 22C and 228 of FE22. The tester is user A's SwMI.

  @needs:swmi.isi
  Scenario Outline: A suspended request for <B> is not notified until RESUME-COMPLETION
    Given Dave belongs to North
    And <B> is busy
    And Dave has request A for <B>
    And request A has been recalled
    When for request A, North sends CCBS-SUSPEND-COMPLETION
    And <B> becomes busy
    And <B> becomes free
    Then North receives no CCBS-FREE-NOTIFICATION
    When for request A, North sends CCBS-RESUME-COMPLETION
    Then for request A, North receives CCBS-FREE-NOTIFICATION

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-24.1 | Bob       | !swmi.offers_to_busy      |
      | CCBS-SWMI-24.2 | the group | swmi.ccbs.isi_group_calls |

  @CCBS-SWMI-24.11 @needs:swmi.isi @needs:!swmi.offers_to_busy
  Scenario: A request can be suspended and resumed a second time
    Given Dave belongs to North
    And Bob is busy
    And Dave has request A for Bob
    And request A has been recalled
    And for request A, North sends CCBS-SUSPEND-COMPLETION
    And for request A, North sends CCBS-RESUME-COMPLETION
    And for request A, North receives CCBS-FREE-NOTIFICATION
    When for request A, North sends CCBS-SUSPEND-COMPLETION
    And Bob becomes busy
    And Bob becomes free
    Then North receives no CCBS-FREE-NOTIFICATION
    When for request A, North sends CCBS-RESUME-COMPLETION
    Then for request A, North receives CCBS-FREE-NOTIFICATION

  @needs:swmi.isi
  Scenario Outline: MONITOR resumes a suspended request for <B>
    Given Dave belongs to North
    And <B> is busy
    And Dave has request A for <B>
    And request A has been recalled
    And for request A, North sends CCBS-SUSPEND-COMPLETION
    When for request A, North sends CCBS-MONITOR
    Then for request A, North receives CCBS-MONITOR-ACK:
      | result | accepted |
    And for request A, North receives CCBS-FREE-NOTIFICATION

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-24.3 | Bob       | !swmi.offers_to_busy      |
      | CCBS-SWMI-24.4 | the group | swmi.ccbs.isi_group_calls |

  @needs:swmi.isi
  Scenario Outline: If <B> is busy at the resumption, the monitoring goes on
    Given Dave belongs to North
    And <B> is busy
    And Dave has request A for <B>
    And request A has been recalled
    And for request A, North sends CCBS-SUSPEND-COMPLETION
    And <B> becomes busy
    When for request A, North sends CCBS-RESUME-COMPLETION
    Then North receives no CCBS-FREE-NOTIFICATION
    When <B> becomes free
    Then for request A, North receives CCBS-FREE-NOTIFICATION

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-24.5 | Bob       | !swmi.offers_to_busy      |
      | CCBS-SWMI-24.6 | the group | swmi.ccbs.isi_group_calls |

  @CCBS-SWMI-24.7 @needs:swmi.isi @needs:!swmi.offers_to_busy
  Scenario: User B takes and makes calls during a suspension
    Given Dave belongs to North
    And Bob is busy
    And Dave has request A for Bob
    And request A has been recalled
    When for request A, North sends CCBS-SUSPEND-COMPLETION
    Then Alice and Bob are in call B
    And Alice can clear call B
    And Bob and Carol are in call C
    And Bob can clear call C
    And North receives no CCBS-FREE-NOTIFICATION

  @CCBS-SWMI-24.8 @needs:swmi.isi @needs:swmi.ccbs.max_queue>=2 @needs:!swmi.offers_to_busy
  Scenario: A suspended request does not hold up the next
    Given Dave belongs to North
    And Erin belongs to North
    And Bob is busy
    And Dave has request A for Bob
    And request A has been recalled
    And for request A, North sends CCBS-SUSPEND-COMPLETION
    And Bob becomes busy
    And Erin has request B for Bob
    When Bob becomes free
    Then for request B, North receives CCBS-FREE-NOTIFICATION

  @CCBS-SWMI-24.9 @needs:swmi.isi @long @needs:!swmi.offers_to_busy
  Scenario: The service duration timer ends a suspension
    Given Dave belongs to North
    And Bob is busy
    And Dave has request A for Bob
    And request A has been recalled
    And for request A, North sends CCBS-SUSPEND-COMPLETION
    When user B's SwMI has had time to let request A lapse
    And for request A, North answers with CCBS-RESUME-COMPLETION
    Then North receives no CCBS-FREE-NOTIFICATION
    And for request A, North should receive CCBS-CANCELLATION when the CCBS service duration timer expires:
      | cancellation reason | duration timer or other |
    And for request A, North may receive CCBS-CANCELLATION:
      | cancellation reason | other |

  @CCBS-SWMI-24.10 @needs:swmi.isi @long @needs:!swmi.offers_to_busy
  Scenario: A suspension lasts until the service duration timer expires
    Given Dave belongs to North
    And Bob is busy
    And Dave has request A for Bob
    And request A has been recalled
    When for request A, North sends CCBS-SUSPEND-COMPLETION
    And user B's SwMI is about to let request A lapse
    And for request A, North sends CCBS-RESUME-COMPLETION
    Then for request A, North receives CCBS-FREE-NOTIFICATION
    When for request A, North answers with CCBS-CANCELLATION:
      | cancellation reason | user request |
    Then for request A, North may receive CCBS-CANCELLATION:
      | cancellation reason | duration timer or other |
