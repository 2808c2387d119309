Feature: A request is cancelled
  Action 215: sequence 2 of 4.3.4. Also cancellation by user B's SwMI.

  Scenario Outline: The user cancels the request for <B>
    Given <B> is busy
    And Dave has request A for <B>
    When for request A, Dave sends CCBS-CANCEL
    Then for request A, Dave receives CCBS-CANCEL-ACK
    And Dave's list has no request
    When <B> becomes free
    Then Dave receives no CCBS-RECALL

    Examples:
      | case           | B         | needs                 |
      | CCBS-SWMI-07.1 | Bob       | !swmi.offers_to_busy  |
      | CCBS-SWMI-07.2 | the group | swmi.ccbs.group_calls |

  @needs:swmi.isi
  Scenario Outline: The cancellation of the request for <B> reaches the other SwMI
    Given <B> belongs to North
    And Dave has request A for <B>
    When for request A, Dave sends CCBS-CANCEL
    Then for request A, Dave receives CCBS-CANCEL-ACK
    And for request A, North receives CCBS-CANCELLATION:
      | cancellation reason | user request or other |
    And Dave's list has no request

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-07.3 | Bob       |                           |
      | CCBS-SWMI-07.4 | the group | swmi.ccbs.isi_group_calls |

  @needs:swmi.ccbs.max_requests>=2 @needs:!swmi.offers_to_busy
  Scenario Outline: The user cancels the <which> of two requests
    Given Bob and Carol are in call X
    And Dave has request A for Bob
    And Dave has request B for Carol
    When for request <cancelled>, Dave sends CCBS-CANCEL
    Then for request <cancelled>, Dave receives CCBS-CANCEL-ACK
    And Dave's list has request <kept>
    When Bob clears call X
    Then for request <kept>, Dave receives CCBS-RECALL

    Examples:
      | case           | which  | cancelled | kept |
      | CCBS-SWMI-07.5 | first  | A         | B    |
      | CCBS-SWMI-07.6 | second | B         | A    |

  @CCBS-SWMI-07.7 @needs:swmi.isi
  Scenario: The user cancels a suspended request
    Given Bob belongs to North
    And Dave has request A for Bob
    And Dave is busy
    And request A has been suspended
    When for request A, Dave sends CCBS-CANCEL
    Then for request A, Dave receives CCBS-CANCEL-ACK
    And for request A, North receives CCBS-CANCELLATION:
      | cancellation reason | user request or other |
    When Dave becomes free
    Then North receives nothing

  @CCBS-SWMI-07.8 @long @needs:!swmi.offers_to_busy
  Scenario: Cancellation stops the service duration timer
    Given Bob is busy
    And Dave has request A for Bob
    And request A has been withdrawn
    When the CCBS service duration timer has run out
    Then Dave receives no CCBS-CANCELLED

  @CCBS-SWMI-07.9 @needs:!swmi.offers_to_busy
  Scenario: A suspended request for a local user is not recalled once it is cancelled
    Given Bob is busy
    And Dave has request A for Bob
    And Dave is busy
    And request A has been suspended
    When for request A, Dave sends CCBS-CANCEL
    Then for request A, Dave receives CCBS-CANCEL-ACK
    When Dave becomes free
    Then Dave receives no CCBS-RECALL

  @CCBS-SWMI-08.1
  Scenario: A user with no request cancels one
    Given $unused is a CCBSI that no request has
    When Dave sends CCBS-CANCEL:
      | ccbsi | $unused |
    Then Dave receives CCBS-CANCEL-ACK:
      | ccbsi        | $unused                        |
      | reject cause | no requests or no such request |

  Scenario Outline: An unknown CCBSI leaves the request for <B> alone
    Given <B> is busy
    And Dave has request A for <B>
    And $unused is a CCBSI that no request has
    When Dave sends CCBS-CANCEL:
      | ccbsi | $unused |
    Then Dave receives CCBS-CANCEL-ACK:
      | ccbsi        | $unused         |
      | reject cause | no such request |
    And Dave's list has request A
    And request A can be recalled

    Examples:
      | case           | B         | needs                 |
      | CCBS-SWMI-08.2 | Bob       | !swmi.offers_to_busy  |
      | CCBS-SWMI-08.3 | the group | swmi.ccbs.group_calls |

  @CCBS-SWMI-08.4 @needs:swmi.isi
  Scenario: A request cannot be cancelled twice
    Given Bob belongs to North
    And Dave has request A for Bob
    And request A has been withdrawn
    When for request A, Dave sends CCBS-CANCEL
    Then for request A, Dave receives CCBS-CANCEL-ACK:
      | reject cause | no requests or no such request |
    And North receives no CCBS-CANCELLATION

  @CCBS-SWMI-08.5 @needs:!swmi.offers_to_busy
  Scenario: A user cannot cancel another's request
    Given Bob is busy
    And Dave has request A for Bob
    When for request A, Erin sends CCBS-CANCEL
    Then for request A, Erin receives CCBS-CANCEL-ACK:
      | reject cause | no requests or no such request |
    And Dave's list has request A

  @needs:swmi.isi
  Scenario Outline: The other SwMI cancels the request for <B> with "<reason>"
    Given <B> belongs to North
    And Dave has request A for <B>
    When for request A, North sends CCBS-CANCELLATION:
      | cancellation reason | <reason> |
    Then by then Dave's list is empty
    And for request A, Dave should receive CCBS-CANCELLED:
      | cancellation reason | <told> |

    Examples:
      | case           | B         | reason         | told                    | needs                     |
      | CCBS-SWMI-18.1 | Bob       | duration timer | duration timer or other |                           |
      | CCBS-SWMI-18.2 | Bob       | other          | other                   |                           |
      | CCBS-SWMI-18.3 | the group | duration timer | duration timer or other | swmi.ccbs.isi_group_calls |

  @CCBS-SWMI-18.4 @needs:swmi.isi
  Scenario: The other SwMI cancels one of two callers' requests
    Given Bob belongs to North
    And Dave has request A for Bob
    And Erin has request B for Bob
    When for request B, North sends CCBS-CANCELLATION:
      | cancellation reason | other |
    Then by then Erin's list is empty
    And for request B, Erin should receive CCBS-CANCELLED:
      | cancellation reason | other |
    And Dave's list has request A

  @CCBS-SWMI-18.5 @needs:swmi.isi
  Scenario: The other SwMI cancels a request during its recall, which stops the recall timer
    Given Bob belongs to North
    And Dave has request A for Bob
    And request A has been recalled
    When for request A, North sends CCBS-CANCELLATION:
      | cancellation reason | other |
    Then by then Dave's list is empty
    And for request A, Dave should receive CCBS-CANCELLED:
      | cancellation reason | other |
    When the CCBS recall timer has run out
    Then North receives no CCBS-CANCELLATION
