Feature: A SwMI takes a request
  Actions 212 and 213: sequences 1, 5 and 6 of 4.3.4. The limits are in the Ginkgo specs.

  @needs:swmi.isi
  Scenario Outline: The request for <B> goes to the other SwMI, and the user waits for its answer
    Given <B> belongs to North
    And Dave's call A has found <B> busy
    When for request A, Dave sends CCBS-REQUEST
    Then for request A, North receives CCBS-MONITOR
    When for request A, North sends CCBS-MONITOR-ACK:
      | result | accepted |
    Then for request A, Dave receives CCBS-REQUEST-ACK:
      | result | accepted |

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-03.1 | Bob       |                           |
      | CCBS-SWMI-03.2 | the group | swmi.ccbs.isi_group_calls |

  @CCBS-SWMI-03.3 @needs:swmi.isi @needs:swmi.ccbs.max_requests>=2
  Scenario: A caller's second request has a CCBSI of its own, and goes to its own SwMI
    Given Bob belongs to North
    And Alice belongs to South
    And Dave has request A for Bob
    And Dave's call B has found Alice busy
    When for request B, Dave sends CCBS-REQUEST
    Then for request B, South receives CCBS-MONITOR
    When for request B, South sends CCBS-MONITOR-ACK:
      | result | accepted |
    Then for request B, Dave receives CCBS-REQUEST-ACK:
      | result | accepted |

  @CCBS-SWMI-03.4 @needs:swmi.isi
  Scenario: Two callers' requests towards one SwMI have different CCBSIs
    Given Bob belongs to North
    And Dave has request A for Bob
    And Erin's call B has found Bob busy
    When for request B, Erin sends CCBS-REQUEST
    Then for request B, North receives CCBS-MONITOR
    When for request B, North sends CCBS-MONITOR-ACK:
      | result | accepted |
    Then for request B, Erin receives CCBS-REQUEST-ACK:
      | result | accepted |

  @CCBS-SWMI-03.5 @needs:swmi.isi
  Scenario: Two requests are under way at once, and are answered in the other order
    Given Bob belongs to North
    And Alice belongs to North
    And Dave's call A has found Bob busy
    And for request A, Dave sends CCBS-REQUEST
    And for request A, North receives CCBS-MONITOR
    When Erin can make request B for Alice
    And for request A, North sends CCBS-MONITOR-ACK:
      | result | accepted |
    Then for request A, Dave receives CCBS-REQUEST-ACK:
      | result | accepted |

  Scenario Outline: A user without a subscription cannot wait for <B>
    Given Dave has no CCBS subscription
    And <B> is busy
    And Dave's call A has found <B> busy
    When for request A, Dave sends CCBS-REQUEST
    Then for request A, Dave receives CCBS-REQUEST-ACK:
      | result                    | rejected     |
      | reject cause              | not provided |
      | basic service information | any          |
      | call priority             | any          |
      | area selection            | any          |
    When <B> becomes free
    Then Dave receives no CCBS-RECALL

    Examples:
      | case           | B         | needs                 |
      | CCBS-SWMI-04.1 | Bob       | !swmi.offers_to_busy  |
      | CCBS-SWMI-04.2 | the group | swmi.ccbs.group_calls |

  @needs:swmi.isi
  Scenario Outline: Without a subscription, no MONITOR for <B> goes to the other SwMI
    Given Dave has no CCBS subscription
    And <B> belongs to North
    And Dave's call A has found <B> busy
    When for request A, Dave sends CCBS-REQUEST
    Then for request A, Dave receives CCBS-REQUEST-ACK:
      | result                    | rejected     |
      | reject cause              | not provided |
      | basic service information | any          |
      | call priority             | any          |
      | area selection            | any          |
    And North receives no CCBS-MONITOR

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-04.3 | Bob       |                           |
      | CCBS-SWMI-04.4 | the group | swmi.ccbs.isi_group_calls |

  @CCBS-SWMI-04.5
  Scenario: A request on a call that never met busy is rejected
    Given Bob is busy
    When Dave sends CCBS-REQUEST:
      | call identifier | call A |
      | user b ssi      | Bob    |
    Then Dave receives CCBS-REQUEST-ACK:
      | call identifier | call A   |
      | user b ssi      | Bob      |
      | result          | rejected |
    And Dave's list has no request

  Scenario Outline: The request for <B> in the same SwMI is accepted
    Given <B> is busy
    And Dave's call A has found <B> busy
    When for request A, Dave sends CCBS-REQUEST
    Then for request A, Dave receives CCBS-REQUEST-ACK:
      | result | accepted |
    And Dave receives no CCBS-RECALL
    And Dave's list has request A

    Examples:
      | case           | B         | needs                 |
      | CCBS-SWMI-05.1 | Bob       | !swmi.offers_to_busy  |
      | CCBS-SWMI-05.2 | the group | swmi.ccbs.group_calls |

  @needs:swmi.isi
  Scenario Outline: The other SwMI's acceptance for <B> reaches the user
    Given <B> belongs to North
    And Dave's call A has found <B> busy
    And for request A, Dave sends CCBS-REQUEST
    And for request A, North receives CCBS-MONITOR
    When for request A, North sends CCBS-MONITOR-ACK:
      | result | accepted |
    Then for request A, Dave receives CCBS-REQUEST-ACK:
      | result | accepted |
    And Dave's list has request A

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-05.3 | Bob       |                           |
      | CCBS-SWMI-05.4 | the group | swmi.ccbs.isi_group_calls |

  @needs:swmi.isi
  Scenario Outline: The other SwMI rejects the request for <B> with "<cause>"
    Given <B> belongs to North
    And Dave's call A has found <B> busy
    And for request A, Dave sends CCBS-REQUEST
    And for request A, North receives CCBS-MONITOR
    When for request A, North sends CCBS-MONITOR-ACK:
      | result       | rejected |
      | reject cause | <cause>  |
    Then for request A, Dave receives CCBS-REQUEST-ACK:
      | result       | rejected |
      | reject cause | <told>   |
    And Dave's list has no request

    Examples:
      | case            | B         | cause                      | told                       | needs                     |
      | CCBS-SWMI-05.5  | Bob       | limit reached              | remote limit reached       |                           |
      | CCBS-SWMI-05.6  | Bob       | not provided               | not provided               |                           |
      | CCBS-SWMI-05.7  | Bob       | interworking not supported | interworking not supported |                           |
      | CCBS-SWMI-05.8  | Bob       | other                      | other                      |                           |
      | CCBS-SWMI-05.9  | the group | limit reached              | remote limit reached       | swmi.ccbs.isi_group_calls |
      | CCBS-SWMI-05.10 | the group | not provided               | not provided               | swmi.ccbs.isi_group_calls |

  @CCBS-SWMI-05.11 @needs:!swmi.offers_to_busy
  Scenario: User B needs no subscription
    Given Bob has no CCBS subscription
    And Bob is busy
    Then Dave can make request A for Bob
    And request A can be recalled
