Feature: User A is busy when B becomes free
  Actions 21J, 21K and 21N: sequence 7 of 4.3.4.

  Scenario Outline: A busy user is told that <B> is free, and is not recalled
    Given <B> is busy
    And Dave has request A for <B>
    And Dave and Erin are in call B
    When <B> becomes free
    Then for request A, Dave receives CCBS-USER-B-FREE
    And Dave receives no CCBS-RECALL
    And Erin can clear call B
    And for request A, Dave receives CCBS-RECALL

    Examples:
      | case           | B         | needs                 |
      | CCBS-SWMI-11.1 | Bob       | !swmi.offers_to_busy  |
      | CCBS-SWMI-11.2 | the group | swmi.ccbs.group_calls |

  @needs:swmi.isi
  Scenario Outline: The monitoring of <B> in the other SwMI is suspended, and no recall timer runs
    Given <B> belongs to North
    And Dave has request A for <B>
    And Erin and Dave are in call B
    When for request A, North sends CCBS-FREE-NOTIFICATION
    Then for request A, Dave receives CCBS-USER-B-FREE
    And for request A, North receives CCBS-SUSPEND-COMPLETION
    And the CCBS recall timer starts
    When the CCBS recall timer has run out
    Then Dave's list has request A

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-11.3 | Bob       |                           |
      | CCBS-SWMI-11.4 | the group | swmi.ccbs.isi_group_calls |

  @CCBS-SWMI-11.9 @needs:swmi.isi
  Scenario: A request that was resumed is suspended again
    Given Bob belongs to North
    And Dave has request A for Bob
    And Dave is busy
    And request A has been suspended
    And Dave becomes free
    And the monitoring of request A is resumed
    And Dave is busy
    When for request A, North sends CCBS-FREE-NOTIFICATION
    Then for request A, Dave receives CCBS-USER-B-FREE
    And for request A, North receives CCBS-SUSPEND-COMPLETION

  Scenario Outline: The user becomes busy during the recall for <B>
    Given <B> is busy
    And Dave has request A for <B>
    And request A has been recalled
    When Dave becomes busy
    Then request A waits until its user is free, or its recall times out

    Examples:
      | case           | B         | needs                 |
      | CCBS-SWMI-11.5 | Bob       | !swmi.offers_to_busy  |
      | CCBS-SWMI-11.6 | the group | swmi.ccbs.group_calls |

  @needs:swmi.isi
  Scenario Outline: The user becomes busy during the recall for <B> in another SwMI
    Given <B> belongs to North
    And Dave has request A for <B>
    And request A has been recalled
    When Dave becomes busy
    Then request A waits until its user is free, or its recall times out

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-11.7 | Bob       |                           |
      | CCBS-SWMI-11.8 | the group | swmi.ccbs.isi_group_calls |

  @needs:!swmi.offers_to_busy
  Scenario Outline: A user who is busy in <call> is not recalled either
    Given Erin is busy
    And Alice has request A for Erin
    And <busy>
    When Erin becomes free
    Then for request A, Alice receives CCBS-USER-B-FREE
    And Alice receives no CCBS-RECALL

    Examples:
      | case            | call             | busy                        | needs            |
      | CCBS-SWMI-11.13 | an incoming call | Bob and Alice are in call B |                  |
      | CCBS-SWMI-11.10 | a group call     | Alice has made group call B | swmi.group_calls |

  @CCBS-SWMI-11.11 @needs:!swmi.offers_to_busy
  Scenario: A request is suspended a second time as it was the first
    Given Bob is busy
    And Dave has request A for Bob
    And Dave is busy
    And request A has been suspended
    And Bob becomes busy
    And Dave becomes free
    And Dave becomes busy
    When Bob becomes free
    Then for request A, Dave receives CCBS-USER-B-FREE
    And Dave receives no CCBS-RECALL

  @CCBS-SWMI-11.12 @needs:swmi.ccbs.max_queue>=2 @needs:!swmi.offers_to_busy
  Scenario: A suspended request does not hold up the next caller
    Given Bob is busy
    And Dave has request A for Bob
    And Dave is busy
    And request A has been suspended
    And Bob becomes busy
    And Erin has request B for Bob
    Then request B can be recalled

  Scenario Outline: The user is recalled for <B> once he is free
    Given <B> is busy
    And Dave has request A for <B>
    And Dave is busy
    And request A has been suspended
    When Dave becomes free
    Then for request A, Dave receives CCBS-RECALL
    And request A can be completed by call B

    Examples:
      | case           | B         | needs                 |
      | CCBS-SWMI-12.1 | Bob       | !swmi.offers_to_busy  |
      | CCBS-SWMI-12.2 | the group | swmi.ccbs.group_calls |

  Scenario Outline: If <B> is busy again when the user becomes free, the recall waits
    Given <B> is busy
    And Dave has request A for <B>
    And Dave is busy
    And request A has been suspended
    And <B> becomes busy
    When Dave becomes free
    Then Dave receives no CCBS-RECALL
    And request A can be recalled

    Examples:
      | case           | B         | needs                 |
      | CCBS-SWMI-12.3 | Bob       | !swmi.offers_to_busy  |
      | CCBS-SWMI-12.4 | the group | swmi.ccbs.group_calls |

  @needs:swmi.isi
  Scenario Outline: The monitoring of <B> in the other SwMI resumes when the user is free
    Given <B> belongs to North
    And Dave has request A for <B>
    And Dave is busy
    And request A has been suspended
    When Dave becomes free
    Then the monitoring of request A is resumed
    And Dave receives no CCBS-RECALL
    And request A can be recalled

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-12.5 | Bob       |                           |
      | CCBS-SWMI-12.6 | the group | swmi.ccbs.isi_group_calls |

  @CCBS-SWMI-12.7 @needs:swmi.isi
  Scenario: Another user's clearing does not resume the monitoring
    Given Bob belongs to North
    And Dave has request A for Bob
    And Dave is busy
    And Erin is busy
    And request A has been suspended
    When Erin becomes free
    Then North receives nothing
    When Dave becomes free
    Then the monitoring of request A is resumed

  @CCBS-SWMI-12.8 @needs:swmi.isi @needs:swmi.ccbs.max_requests>=2
  Scenario: Both of a caller's suspended requests are resumed
    Given Bob belongs to North
    And Alice belongs to South
    And Dave has request A for Bob
    And Dave has request B for Alice
    And Dave is busy
    And request A has been suspended
    And request B has been suspended
    When Dave becomes free
    Then the monitoring of request A is resumed
    And the monitoring of request B is resumed

  @CCBS-SWMI-12.9 @needs:swmi.isi
  Scenario: A request that was not suspended is not resumed
    Given Bob belongs to North
    And Dave has request A for Bob
    And Dave is busy
    When Dave becomes free
    Then North receives nothing
