Feature: A terminal invokes CCBS
  Actions 101 to 103. A request has the name of the call that met busy. A step
  "for request A" gives, or checks, each element that the request fixes.

  Scenario Outline: The user is told that the call to <B> is retained
    Given the user is calling <B> as call A
    When for request A, the SwMI sends D-DISCONNECT on call A with CCBS-CALL-INFORMATION-RETENTION:
      | disconnect cause | 2 |
    Then for request A, the user receives TNSS-CCBS-CALL-INFORMATION-RETENTION indication
    And the terminal lets call A go
    When for request A, the user sends TNSS-CCBS-REQUEST request
    Then for request A, the SwMI receives CCBS-REQUEST

    Examples:
      | case         | B         | needs               |
      | CCBS-MS-01.1 | Bob       |                     |
      | CCBS-MS-01.2 | the group | ms.ccbs.group_calls |

  @CCBS-MS-01.3
  Scenario: A busy call that the SwMI does not retain offers no CCBS
    Given the user is calling Bob as call A
    When the SwMI sends D-DISCONNECT on call A:
      | disconnect cause | 2 |
    Then the terminal lets call A go
    And the user receives no TNSS-CCBS-CALL-INFORMATION-RETENTION indication

  Scenario Outline: The user is told that the call to <B> is no longer retained
    Given the user's call A has found <B> busy
    When for request A, the SwMI sends CCBS-CALL-INFORMATION-RELEASE
    Then for request A, the user receives TNSS-CCBS-CALL-INFORMATION-RELEASE indication

    Examples:
      | case         | B         | needs               |
      | CCBS-MS-02.1 | Bob       |                     |
      | CCBS-MS-02.2 | the group | ms.ccbs.group_calls |

  @CCBS-MS-02.3
  Scenario: The release of an earlier call's information leaves a later call's alone
    Given the user's call A has found Bob busy
    And the user's call B has found Carol busy
    And for request A, the SwMI sends CCBS-CALL-INFORMATION-RELEASE
    And for request A, the user may receive TNSS-CCBS-CALL-INFORMATION-RELEASE indication
    And 1 s passes
    When for request B, the user sends TNSS-CCBS-REQUEST request
    Then for request B, the SwMI receives CCBS-REQUEST

  @CCBS-MS-02.4
  Scenario: The release of the call information should not end an accepted request
    Given the user has request A for Bob
    When for request A, the SwMI sends CCBS-CALL-INFORMATION-RELEASE
    Then for request A, the user may receive TNSS-CCBS-CALL-INFORMATION-RELEASE indication
    And the terminal should still have request A

  Scenario Outline: REQUEST names the call and <B>
    Given the user's call A has found <B> busy
    When for request A, the user sends TNSS-CCBS-REQUEST request
    Then for request A, the SwMI receives CCBS-REQUEST

    Examples:
      | case         | B         | needs               |
      | CCBS-MS-03.1 | Bob       |                     |
      | CCBS-MS-03.2 | the group | ms.ccbs.group_calls |

  @CCBS-MS-03.3 @needs:ms.ccbs.max_requests>=2
  Scenario: REQUEST names the second call that met busy, while the first has its request
    Given the user has request A for Bob
    And the user's call B has found Carol busy
    When for request B, the user sends TNSS-CCBS-REQUEST request
    Then for request B, the SwMI receives CCBS-REQUEST

  @CCBS-MS-03.4
  Scenario: The terminal does not invoke CCBS unasked
    Given the user's call A has found Bob busy
    When 5 s pass
    Then the SwMI receives no CCBS-REQUEST

  # The terminal need keep only the latest call, so it may refuse.
  @CCBS-MS-03.5
  Scenario: A request on the earlier of two calls that met busy is not made for the later
    Given the user's call A has found Bob busy
    And for request A, the user may receive TNSS-CCBS-CALL-INFORMATION-RELEASE indication
    And the user's call B has found Carol busy
    When for request A, the user sends TNSS-CCBS-REQUEST request
    Then for request A, the SwMI may receive CCBS-REQUEST
    And the user may receive TNSS-CCBS-REQUEST confirm on call A:
      | result | rejected |
    And the SwMI receives no CCBS-REQUEST:
      | user b ssi | Carol |

  Scenario Outline: The acceptance of a request for <B> reaches the user
    Given the user's call A has found <B> busy
    And the terminal has asked for request A
    When for request A, the SwMI sends CCBS-REQUEST-ACK:
      | result | accepted |
    Then for request A, the user receives TNSS-CCBS-REQUEST confirm:
      | result | accepted |
    And the terminal still has request A

    Examples:
      | case         | B         | needs               |
      | CCBS-MS-04.1 | Bob       |                     |
      | CCBS-MS-04.2 | the group | ms.ccbs.group_calls |

  Scenario Outline: A request for <B> is rejected with "<cause>"
    Given the user's call A has found <B> busy
    And the terminal has asked for request A
    When for request A, the SwMI sends CCBS-REQUEST-ACK:
      | result       | rejected |
      | reject cause | <cause>  |
    Then for request A, the user receives TNSS-CCBS-REQUEST confirm:
      | result       | rejected |
      | reject cause | <cause>  |
    And the terminal no longer has the details of call A

    Examples:
      | case         | B         | cause                      | needs               |
      | CCBS-MS-04.3 | Bob       | local limit reached        |                     |
      | CCBS-MS-04.4 | Bob       | remote limit reached       |                     |
      | CCBS-MS-04.5 | Bob       | not provided               |                     |
      | CCBS-MS-04.6 | Bob       | interworking not supported |                     |
      | CCBS-MS-04.7 | Bob       | other                      |                     |
      | CCBS-MS-04.8 | the group | local limit reached        | ms.ccbs.group_calls |
      | CCBS-MS-04.9 | the group | remote limit reached       | ms.ccbs.group_calls |

  @CCBS-MS-04.10 @needs:ms.ccbs.max_requests>=2
  Scenario: A rejection leaves another request alone
    Given the user has request A for Bob
    And the user's call B has found Carol busy
    And the terminal has asked for request B
    When for request B, the SwMI sends CCBS-REQUEST-ACK:
      | result       | rejected            |
      | reject cause | local limit reached |
    Then for request B, the user receives TNSS-CCBS-REQUEST confirm:
      | result       | rejected            |
      | reject cause | local limit reached |
    And the terminal still has request A

  @CCBS-MS-04.13 @needs:ms.ccbs.concurrent @needs:ms.ccbs.max_requests>=2
  Scenario: Of two open requests the later is answered first
    Given the user's call A has found Bob busy
    And the terminal has asked for request A
    And the user's call B has found Carol busy
    And the terminal has asked for request B
    When for request B, the SwMI sends CCBS-REQUEST-ACK:
      | result | accepted |
    And for request A, the SwMI sends CCBS-REQUEST-ACK:
      | result       | rejected             |
      | reject cause | remote limit reached |
    Then for request B, the user receives TNSS-CCBS-REQUEST confirm:
      | result | accepted |
    And for request A, the user receives TNSS-CCBS-REQUEST confirm:
      | result       | rejected             |
      | reject cause | remote limit reached |
    And the terminal still has request B
