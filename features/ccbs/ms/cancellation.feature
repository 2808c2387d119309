Feature: A terminal's request is cancelled
  Actions 104 to 106 and 10B. The terminal shows that it has a request's details
  by what it does when the user accepts a recall.

  Scenario Outline: The user cancels the request for <B>
    Given the user has request A for <B>
    When for request A, the user sends TNSS-CCBS-CANCEL request
    Then for request A, the SwMI receives CCBS-CANCEL
    When for request A, the SwMI sends CCBS-CANCEL-ACK
    Then for request A, the user receives TNSS-CCBS-CANCEL confirm
    And the terminal no longer has request A

    Examples:
      | case         | B         | needs               |
      | CCBS-MS-05.1 | Bob       |                     |
      | CCBS-MS-05.2 | the group | ms.ccbs.group_calls |

  @needs:ms.ccbs.max_requests>=2
  Scenario Outline: The user cancels the <which> of two requests
    Given the user has request A for Bob
    And the user has request B for Carol
    When for request <cancelled>, the user sends TNSS-CCBS-CANCEL request
    Then for request <cancelled>, the SwMI receives CCBS-CANCEL
    When for request <cancelled>, the SwMI sends CCBS-CANCEL-ACK
    Then for request <cancelled>, the user receives TNSS-CCBS-CANCEL confirm
    And the terminal no longer has request <cancelled>
    And the terminal still has request <kept>

    Examples:
      | case         | which  | cancelled | kept |
      | CCBS-MS-05.3 | first  | A         | B    |
      | CCBS-MS-05.4 | second | B         | A    |

  Scenario Outline: A cancellation of the request for <B> fails with "<cause>"
    Given the user has request A for <B>
    When for request A, the user sends TNSS-CCBS-CANCEL request
    Then for request A, the SwMI receives CCBS-CANCEL
    When for request A, the SwMI sends CCBS-CANCEL-ACK:
      | reject cause | <cause> |
    Then for request A, the user receives TNSS-CCBS-CANCEL confirm:
      | reject cause | <cause> |
    And the terminal still has request A

    Examples:
      | case         | B         | cause           | needs               |
      | CCBS-MS-05.5 | Bob       | no such request |                     |
      | CCBS-MS-05.6 | Bob       | no requests     |                     |
      | CCBS-MS-05.7 | the group | other           | ms.ccbs.group_calls |

  @CCBS-MS-05.8
  Scenario: The user refuses a recall
    Given the user has request A for Bob
    And the user has been recalled for request A
    When for request A, the user sends TNSS-CCBS-CANCEL request
    Then for request A, the SwMI receives CCBS-CANCEL
    When for request A, the SwMI sends CCBS-CANCEL-ACK
    Then for request A, the user receives TNSS-CCBS-CANCEL confirm
    And the terminal no longer has request A

  Scenario Outline: CANCELLED <way> drops the request for <B>
    Given the user has request A for <B>
    And the SwMI has ended request A with CCBS-CANCELLED <way>
    Then the terminal no longer has request A

    Examples:
      | case         | B         | way          | needs               |
      | CCBS-MS-09.1 | Bob       | alone        |                     |
      | CCBS-MS-09.2 | Bob       | in D-ALERT   |                     |
      | CCBS-MS-09.3 | Bob       | in D-CONNECT |                     |
      | CCBS-MS-09.4 | the group | alone        | ms.ccbs.group_calls |
      | CCBS-MS-09.5 | the group | in D-CONNECT | ms.ccbs.group_calls |

  @CCBS-MS-09.6 @needs:ms.ccbs.max_requests>=2
  Scenario: CANCELLED drops only the request that it names
    Given the user has request A for Bob
    And the user has request B for Carol
    And the SwMI has ended request A with CCBS-CANCELLED alone
    Then the terminal still has request B
    And the terminal no longer has request A

  Scenario Outline: The user should learn that the recall for <B> has timed out
    Given the user has request A for <B>
    And the user has been recalled for request A
    When for request A, the SwMI sends CCBS-CANCELLED:
      | cancellation reason | recall timer |
    Then for request A, the user should receive TNSS-CCBS-CANCELLED indication:
      | cancellation reason | recall timer |

    Examples:
      | case         | B         | needs               |
      | CCBS-MS-09.7 | Bob       |                     |
      | CCBS-MS-09.8 | the group | ms.ccbs.group_calls |

  @CCBS-MS-09.9
  Scenario: The user should learn that the request has lapsed
    Given the user has request A for Bob
    When for request A, the SwMI sends CCBS-CANCELLED:
      | cancellation reason | duration timer |
    Then for request A, the user should receive TNSS-CCBS-CANCELLED indication:
      | cancellation reason | duration timer |

  @CCBS-MS-09.10
  Scenario: The user should learn of completion from D-ALERT
    Given the user has request A for Bob
    And the user has accepted the recall of request A with call B
    When for request A, the SwMI sends D-ALERT on call B with CCBS-CANCELLED:
      | cancellation reason | completed |
    Then for request A, the user should receive TNSS-CCBS-CANCELLED indication:
      | cancellation reason | completed |

  Scenario Outline: D-CONNECT with CANCELLED connects the call to <B>, and the user should learn of completion
    Given the user has request A for <B>
    And the user has accepted the recall of request A with call B
    When for request A, the SwMI sends D-CONNECT on call B with CCBS-CANCELLED:
      | cancellation reason | completed |
    Then the user receives TNCC-SETUP confirm on call B
    And for request A, the user should receive TNSS-CCBS-CANCELLED indication:
      | cancellation reason | completed |
    And the user can clear call B

    Examples:
      | case          | B         | needs               |
      | CCBS-MS-09.11 | Bob       |                     |
      | CCBS-MS-09.12 | the group | ms.ccbs.group_calls |
