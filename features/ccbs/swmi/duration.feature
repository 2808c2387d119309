Feature: The service duration timer ends a request
  Action 213, and reading B8.

  @long
  Scenario Outline: The request for <B> lasts until the timer expires, and no longer
    Given <B> is busy
    And Dave has request A for <B>
    When the CCBS service duration timer is about to expire
    Then Dave's list has request A
    When the CCBS service duration timer has run out
    Then by then Dave's list is empty
    And for request A, Dave should receive CCBS-CANCELLED when the CCBS service duration timer expires:
      | cancellation reason | duration timer or other |
    When <B> becomes free
    Then Dave receives no CCBS-RECALL

    Examples:
      | case           | B         | needs                 |
      | CCBS-SWMI-06.1 | Bob       | !swmi.offers_to_busy  |
      | CCBS-SWMI-06.2 | the group | swmi.ccbs.group_calls |

  @long @needs:swmi.isi
  Scenario Outline: The request for <B> in another SwMI lapses, and both ends should be told
    Given <B> belongs to North
    And Dave has request A for <B>
    When the CCBS service duration timer has run out
    Then by then Dave's list is empty
    And for request A, Dave should receive CCBS-CANCELLED when the CCBS service duration timer expires:
      | cancellation reason | duration timer or other |
    And for request A, North should receive CCBS-CANCELLATION when the CCBS service duration timer expires:
      | cancellation reason | duration timer or other |

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-06.3 | Bob       |                           |
      | CCBS-SWMI-06.4 | the group | swmi.ccbs.isi_group_calls |

  @CCBS-SWMI-06.5 @long @needs:swmi.ccbs.duration_timer>=2min @needs:swmi.ccbs.max_requests>=2 @needs:!swmi.offers_to_busy
  Scenario: Each request has a timer of its own
    Given Bob and Carol are in call X
    And Dave has request A for Bob
    And 60 s pass
    And Dave has request B for Carol
    Then for request A, Dave should receive CCBS-CANCELLED when the CCBS service duration timer expires:
      | cancellation reason | duration timer or other |
    And Dave's list has request B

  @CCBS-SWMI-06.7 @long @needs:swmi.isi @needs:swmi.ccbs.duration_timer>=2min
  Scenario: Resuming the monitoring in another SwMI does not restart the timer
    Given Bob belongs to North
    And Dave has request A for Bob
    And Dave is busy
    And request A has been suspended
    And 60 s pass
    And Dave becomes free
    And the monitoring of request A is resumed
    When the CCBS service duration timer has run out
    Then by then Dave's list is empty
    And for request A, Dave should receive CCBS-CANCELLED when the CCBS service duration timer expires:
      | cancellation reason | duration timer or other |
    And for request A, North should receive CCBS-CANCELLATION when the CCBS service duration timer expires:
      | cancellation reason | duration timer or other |

  @CCBS-SWMI-06.6 @long @needs:!swmi.offers_to_busy
  Scenario: The timer runs on while the request is suspended
    Given Bob is busy
    And Dave has request A for Bob
    And Dave is busy
    And request A has been suspended
    When the CCBS service duration timer has run out
    Then by then Dave's list is empty
    And for request A, Dave should receive CCBS-CANCELLED when the CCBS service duration timer expires:
      | cancellation reason | duration timer or other |
    When Dave becomes free
    Then Dave receives no CCBS-RECALL

  @CCBS-SWMI-06.11 @long @needs:swmi.ccbs.duration_timer>=2min @needs:!swmi.offers_to_busy
  Scenario: Resuming a request does not restart its timer
    Given Bob is busy
    And Dave has request A for Bob
    And Dave is busy
    And request A has been suspended
    And Bob becomes busy
    And 30 s pass
    And Dave becomes free
    When the CCBS service duration timer has run out
    Then by then Dave's list is empty
    And for request A, Dave should receive CCBS-CANCELLED when the CCBS service duration timer expires:
      | cancellation reason | duration timer or other |

  @CCBS-SWMI-06.8 @long @needs:swmi.ccbs.duration_timer>=2min @needs:swmi.ccbs.max_requests>=2 @needs:!swmi.offers_to_busy
  Scenario: A second request that comes and goes does not stop the timer of the first
    Given Bob and Carol are in call X
    And Dave has request A for Bob
    And Dave has request B for Carol
    And request B has been withdrawn
    When the CCBS service duration timer has run out
    Then by then Dave's list is empty
    And for request A, Dave should receive CCBS-CANCELLED when the CCBS service duration timer expires:
      | cancellation reason | duration timer or other |
