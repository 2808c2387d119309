Feature: A terminal is recalled
  Actions 10A, 10E and 10G.

  Scenario Outline: The recall for <B> reaches the user, and the terminal waits for the answer
    Given the user has request A for <B>
    When for request A, the SwMI sends CCBS-RECALL
    Then for request A, the user receives TNSS-CCBS-RECALL indication
    And the SwMI receives no U-SETUP

    Examples:
      | case         | B         | needs               |
      | CCBS-MS-07.1 | Bob       |                     |
      | CCBS-MS-07.2 | the group | ms.ccbs.group_calls |

  @CCBS-MS-07.3 @needs:ms.ccbs.max_requests>=2
  Scenario: The recall names the right one of two requests
    Given the user has request A for Bob
    And the user has request B for Carol
    When for request A, the SwMI sends CCBS-RECALL
    Then for request A, the user receives TNSS-CCBS-RECALL indication

  Scenario Outline: The user accepts the recall, and the call to <B> is set up
    Given the user has request A for <B>
    And the user has been recalled for request A
    When for request A, the user sends TNSS-CCBS-RECALL-ACCEPTED request on call B
    Then the terminal sets request A up as call B
    And call B is answered
    And the user can clear call B

    Examples:
      | case         | B         | needs               |
      | CCBS-MS-08.1 | Bob       |                     |
      | CCBS-MS-08.2 | the group | ms.ccbs.group_calls |

  @needs:ms.ccbs.max_requests>=2
  Scenario Outline: The completing call is that of the <which> of two requests
    Given the user has request A for Bob
    And the user has request B for Carol
    And the user has been recalled for request <recalled>
    When for request <recalled>, the user sends TNSS-CCBS-RECALL-ACCEPTED request on call C
    Then the terminal sets request <recalled> up as call C

    Examples:
      | case         | which  | recalled |
      | CCBS-MS-08.3 | first  | A        |
      | CCBS-MS-08.4 | second | B        |

  @CCBS-MS-08.5
  Scenario: A call made in the meantime does not change the completing call
    Given the user has request A for Bob
    And Alice and Carol are in call B
    And the user clears call B
    And the user has been recalled for request A
    When for request A, the user sends TNSS-CCBS-RECALL-ACCEPTED request on call C
    Then the terminal sets request A up as call C

  Scenario Outline: FAILED in D-DISCONNECT, for <B> with "<cause>" and request maintained <maintained>, drops the request
    Given the user has request A for <B>
    And the user has accepted the recall of request A with call B
    When for request A, the SwMI sends D-DISCONNECT on call B with CCBS-FAILED:
      | disconnect cause   | <disconnect> |
      | failure cause      | <cause>      |
      | request maintained | <maintained> |
    Then for request A, the user receives TNSS-CCBS-FAILED indication:
      | failure cause      | <cause>         |
      | request maintained | false or absent |
    And the terminal lets call B go
    And the terminal no longer has request A

    Examples:
      | case         | B         | cause      | disconnect | maintained | needs               |
      | CCBS-MS-10.1 | Bob       | user busy  | 2          | false      |                     |
      | CCBS-MS-10.2 | Bob       | congestion | 5          | false      |                     |
      | CCBS-MS-10.3 | Bob       | user busy  | 2          | absent     |                     |
      | CCBS-MS-10.4 | the group | user busy  | 2          | false      | ms.ccbs.group_calls |

  Scenario Outline: FAILED in D-RELEASE drops the request for <B>
    Given the user has request A for <B>
    And the user has accepted the recall of request A with call B
    When for request A, the SwMI sends D-RELEASE on call B with CCBS-FAILED:
      | disconnect cause   | 5          |
      | failure cause      | congestion |
      | request maintained | false      |
    Then for request A, the user receives TNSS-CCBS-FAILED indication:
      | failure cause      | congestion      |
      | request maintained | false or absent |
    And the user receives TNCC-RELEASE indication on call B
    And the terminal no longer has request A

    Examples:
      | case         | B         | needs               |
      | CCBS-MS-10.5 | Bob       |                     |
      | CCBS-MS-10.6 | the group | ms.ccbs.group_calls |

  Scenario Outline: The user learns that the request for <B> is maintained
    Given the user has request A for <B>
    And the user has accepted the recall of request A with call B
    When for request A, the SwMI sends D-DISCONNECT on call B with CCBS-FAILED:
      | disconnect cause   | 2         |
      | failure cause      | user busy |
      | request maintained | true      |
    Then for request A, the user receives TNSS-CCBS-FAILED indication:
      | failure cause      | user busy |
      | request maintained | true      |
    And the terminal lets call B go

    Examples:
      | case         | B         | needs               |
      | CCBS-MS-10.7 | Bob       |                     |
      | CCBS-MS-10.8 | the group | ms.ccbs.group_calls |

  @CCBS-MS-10.9 @needs:ms.ccbs.max_requests>=2
  Scenario: FAILED leaves another request alone
    Given the user has request A for Bob
    And the user has request B for Carol
    And the user has accepted the recall of request A with call C
    When for request A, the SwMI sends D-RELEASE on call C with CCBS-FAILED:
      | failure cause      | other |
      | request maintained | false |
    Then for request A, the user receives TNSS-CCBS-FAILED indication:
      | failure cause      | other           |
      | request maintained | false or absent |
    And the user receives TNCC-RELEASE indication on call C
    And the terminal still has request B

  Scenario Outline: A busy user learns that <B> is free, and keeps the call and the request
    Given the user has request A for <B>
    And Alice and Dave are in call B
    When for request A, the SwMI sends CCBS-USER-B-FREE
    Then for request A, the user receives TNSS-CCBS-USER-B-FREE indication
    And the SwMI receives no U-DISCONNECT or U-SETUP
    And the SwMI can clear call B
    And the terminal still has request A

    Examples:
      | case         | B         | needs               |
      | CCBS-MS-11.1 | Bob       |                     |
      | CCBS-MS-11.2 | the group | ms.ccbs.group_calls |
