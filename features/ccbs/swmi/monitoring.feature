Feature: A SwMI monitors user B or a group
  Actions 251, 254 and 255 of FE25, and 221, 224 and 225 of FE22. The tester is
  user A's SwMI. The queue's limit is in the Ginkgo specs.

  @needs:swmi.isi
  Scenario Outline: MONITOR is accepted, and nothing follows while <B> is busy
    Given Dave belongs to North
    And <B> is busy
    And Dave's call A has found <B> busy
    When for request A, North sends CCBS-MONITOR
    Then for request A, North receives CCBS-MONITOR-ACK:
      | result | accepted |
    And North receives no CCBS-FREE-NOTIFICATION within 10 s
    And request A can be recalled

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-19.1 | Bob       | !swmi.offers_to_busy      |
      | CCBS-SWMI-19.2 | the group | swmi.ccbs.isi_group_calls |

  @CCBS-SWMI-19.3 @needs:swmi.isi @needs:!swmi.offers_to_busy
  Scenario: The end of another user's call is not reported
    Given Dave belongs to North
    And Bob is busy
    And Alice is busy
    And Dave has request A for Bob
    When Alice becomes free
    Then North receives no CCBS-FREE-NOTIFICATION

  @needs:swmi.isi
  Scenario Outline: MONITOR finds that <B> is already free, and the call can be completed
    Given Dave belongs to North
    And <B> is busy
    And Dave's call A has found <B> busy
    And <B> has become free
    When for request A, North sends CCBS-MONITOR
    Then for request A, North receives CCBS-MONITOR-ACK:
      | result | accepted |
    And for request A, North receives CCBS-FREE-NOTIFICATION
    And request A can be completed by call B

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-20.1 | Bob       | !swmi.offers_to_busy      |
      | CCBS-SWMI-20.2 | the group | swmi.ccbs.isi_group_calls |

  @CCBS-SWMI-21.1 @needs:swmi.isi @needs:swmi.ccbs.exclude_user @needs:!swmi.offers_to_busy
  Scenario: MONITOR is rejected for a user who may not be monitored
    Given Dave belongs to North
    And Bob may not be monitored
    And Bob is busy
    And Dave's call A has found Bob busy
    When for request A, North sends CCBS-MONITOR
    Then for request A, North receives CCBS-MONITOR-ACK:
      | result       | rejected     |
      | reject cause | not provided |
    When Bob becomes free
    Then North receives no CCBS-FREE-NOTIFICATION

  @CCBS-SWMI-21.2 @needs:swmi.ccbs.exclude_user @needs:!swmi.offers_to_busy
  Scenario: A local caller cannot wait for a user who may not be monitored
    Given Bob may not be monitored
    And Bob is busy
    And Dave's call A has found Bob busy
    When for request A, Dave sends CCBS-REQUEST
    Then for request A, Dave receives CCBS-REQUEST-ACK:
      | result       | rejected     |
      | reject cause | not provided |
    When Bob becomes free
    Then Dave receives no CCBS-RECALL

  @CCBS-SWMI-21.7 @needs:swmi.isi @needs:swmi.group_calls @needs:!swmi.ccbs.group_calls
  Scenario: MONITOR for a group is rejected where CCBS is for individual calls only
    Given Dave belongs to North
    And the group is busy
    And Dave's SwMI has retained call A to the group
    When for request A, North sends CCBS-MONITOR
    Then for request A, North receives CCBS-MONITOR-ACK:
      | result       | rejected     |
      | reject cause | not provided |
    When the group becomes free
    Then North receives no CCBS-FREE-NOTIFICATION

  @needs:swmi.isi
  Scenario Outline: The other SwMI is told when <B> becomes free
    Given Dave belongs to North
    And <B> is busy
    And Dave has request A for <B>
    When <B> becomes free
    Then for request A, North receives CCBS-FREE-NOTIFICATION

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-22.1 | Bob       | !swmi.offers_to_busy      |
      | CCBS-SWMI-22.2 | the group | swmi.ccbs.isi_group_calls |

  @CCBS-SWMI-22.3 @needs:swmi.isi @needs:!swmi.offers_to_busy
  Scenario: The other SwMI is told when user B's partner clears
    Given Dave belongs to North
    And Bob and Carol are in call X
    And Dave has request A for Bob
    When Carol clears call X
    Then for request A, North receives CCBS-FREE-NOTIFICATION

  @CCBS-SWMI-22.4 @needs:swmi.isi @needs:!swmi.offers_to_busy
  Scenario: Of one caller's two requests, that for the free user is notified
    Given Dave belongs to North
    And Bob is busy
    And Alice is busy
    And Dave has request A for Bob
    And Dave has request B for Alice
    When Alice becomes free
    Then for request B, North receives CCBS-FREE-NOTIFICATION
    When Bob becomes free
    Then for request A, North receives CCBS-FREE-NOTIFICATION

  @needs:swmi.isi @needs:swmi.ccbs.max_queue>=2
  Scenario Outline: Two SwMIs wait for <B> under the same CCBSI, and each is served
    Given Dave belongs to North
    And Erin belongs to South
    And <B> is busy
    And Dave has request A for <B>
    And Erin has request B for <B>
    When <B> becomes free
    Then requests A and B are each served, in any order, and withdrawn

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-22.5 | Bob       | !swmi.offers_to_busy      |
      | CCBS-SWMI-22.6 | the group | swmi.ccbs.isi_group_calls |

  @CCBS-SWMI-22.7 @needs:swmi.isi @needs:swmi.ccbs.max_queue>=2 @needs:!swmi.offers_to_busy
  Scenario: A local caller and another SwMI's wait for one user, and each completes
    Given Dave belongs to North
    And Bob is busy
    And Dave has request A for Bob
    And Erin has request B for Bob
    When Bob becomes free
    Then requests A and B are each served, in any order, and completed

  @needs:swmi.isi
  Scenario Outline: CANCELLATION ends the monitoring of <B>
    Given Dave belongs to North
    And <B> is busy
    And Dave has request A for <B>
    When for request A, North sends CCBS-CANCELLATION:
      | cancellation reason | user request |
    And <B> becomes free
    Then North receives no CCBS-FREE-NOTIFICATION

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-23.1 | Bob       | !swmi.offers_to_busy      |
      | CCBS-SWMI-23.2 | the group | swmi.ccbs.isi_group_calls |

  @needs:swmi.isi
  Scenario Outline: CANCELLATION ends a request for <B> whose recall went unanswered
    Given Dave belongs to North
    And <B> is busy
    And Dave has request A for <B>
    And request A has been recalled
    When for request A, North sends CCBS-CANCELLATION:
      | cancellation reason | recall timer |
    And <B> becomes busy
    And <B> becomes free
    Then request A is no longer monitored

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-23.3 | Bob       | !swmi.offers_to_busy      |
      | CCBS-SWMI-23.4 | the group | swmi.ccbs.isi_group_calls |

  @needs:swmi.isi @needs:swmi.ccbs.max_queue>=2 @needs:!swmi.offers_to_busy
  Scenario Outline: CANCELLATION leaves alone another caller's request, from <other>
    Given Dave belongs to North
    And Erin belongs to <other>
    And Bob is busy
    And Dave has request A for Bob
    And Erin has request B for Bob
    When for request A, North sends CCBS-CANCELLATION:
      | cancellation reason | user request |
    And Bob becomes free
    Then for request B, <other> receives CCBS-FREE-NOTIFICATION

    Examples:
      | case           | other |
      | CCBS-SWMI-23.5 | North |
      | CCBS-SWMI-23.6 | South |

  @CCBS-SWMI-27.1 @needs:swmi.isi @needs:!swmi.offers_to_busy
  Scenario: MONITOR-ACK may answer an offer of the retain capability
    Given Dave belongs to North
    And Bob is busy
    And Dave's call A has found Bob busy
    When for request A, North sends CCBS-MONITOR:
      | retain capability | true |
    Then for request A, North receives CCBS-MONITOR-ACK:
      | result            | accepted      |
      | retain capability | any or absent |

  @needs:swmi.isi
  Scenario Outline: MONITOR-ACK for <B> has no retain capability unless MONITOR had
    Given Dave belongs to North
    And <B> is busy
    And Dave's call A has found <B> busy
    When for request A, North sends CCBS-MONITOR
    Then for request A, North receives CCBS-MONITOR-ACK:
      | result            | accepted |
      | retain capability | absent   |

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-27.2 | Bob       | !swmi.offers_to_busy      |
      | CCBS-SWMI-27.3 | the group | swmi.ccbs.isi_group_calls |
