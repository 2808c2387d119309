Feature: A terminal lists its requests
  Actions 107 and 108.

  Scenario Outline: The user lists all requests, of which there is one, for <B>
    Given the user has request A for <B>
    When the user sends TNSS-CCBS-LIST request
    Then the SwMI receives CCBS-LIST:
      | ccbsi | absent |
    And the SwMI's list of request A reaches the user

    Examples:
      | case         | B         | needs               |
      | CCBS-MS-06.1 | Bob       |                     |
      | CCBS-MS-06.2 | the group | ms.ccbs.group_calls |

  @CCBS-MS-06.3 @needs:ms.ccbs.max_requests>=2
  Scenario: The user lists two requests
    Given the user has request A for Bob
    And the user has request B for Carol
    When the user sends TNSS-CCBS-LIST request
    Then the SwMI receives CCBS-LIST:
      | ccbsi | absent |
    And the SwMI's list of requests B and A reaches the user

  @CCBS-MS-06.4 @needs:ms.ccbs.max_requests>=2
  Scenario: The user asks about one of two requests, and keeps the other
    Given the user has request A for Bob
    And the user has request B for Carol
    When for request A, the user sends TNSS-CCBS-LIST request
    Then for request A, the SwMI receives CCBS-LIST
    And the SwMI's list of request A reaches the user
    And the terminal still has request B

  @CCBS-MS-06.5
  Scenario: An empty list reaches the user
    When the user sends TNSS-CCBS-LIST request
    Then the SwMI receives CCBS-LIST:
      | ccbsi | absent |
    And the SwMI's list of no request reaches the user

  Scenario Outline: The rejection of a list with "<cause>" reaches the user
    When the user sends TNSS-CCBS-LIST request
    Then the SwMI receives CCBS-LIST:
      | ccbsi | absent |
    When the SwMI sends CCBS-LIST-ACK:
      | reject cause | <cause> |
    Then the user receives TNSS-CCBS-LIST confirm:
      | reject cause | <cause> |

    Examples:
      | case         | cause        |
      | CCBS-MS-06.6 | no requests  |
      | CCBS-MS-06.7 | not provided |
