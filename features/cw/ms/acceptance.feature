Feature: Accepting or clearing a waiting call
  ETS 300 392-12-11, 5.4.1.1.1 and 5.6.1

  Scenario Outline: U-CONNECT has the identifier of U-ALERT, once <who> has cleared the active call
    Given the user is busy, with call B waiting
    And <who> clears call A
    When the user sends TNCC-COMPLETE request on call B
    Then the SwMI receives U-CONNECT on call B
    When the SwMI sends D-CONNECT ACKNOWLEDGE on call B
    Then the SwMI can clear call B

    Examples:
      | case       | who      |
      | CW-MS-03.1 | the user |
      | CW-MS-03.2 | the SwMI |

  @needs:ms.cw.max_calls>=2
  Scenario Outline: Of two waiting calls the <which> is accepted, and the other waits on
    Given the user has calls B and C waiting, and no active call
    When the user sends TNCC-COMPLETE request on call <first>
    Then the SwMI receives U-CONNECT on call <first>
    When the SwMI sends D-CONNECT ACKNOWLEDGE on call <first>
    Then the SwMI can clear call <first>
    And Alice can accept call <second>

    Examples:
      | case       | which | first | second |
      | CW-MS-03.3 | older | B     | C      |
      | CW-MS-03.4 | newer | C     | B      |

  @CW-MS-04.1
  Scenario: The user refuses a waiting call without accepting it first
    Given the user is busy, with call B waiting
    When the user clears call B
    Then the SwMI can clear call A

  @CW-MS-04.2
  Scenario: D-DISCONNECT ends a waiting call alone
    Given the user is busy, with call B waiting
    When the SwMI sends D-DISCONNECT on call B
    Then the SwMI receives U-RELEASE on call B
    And the user receives TNCC-RELEASE indication on call B
    And the SwMI can clear call A

  @CW-MS-04.3
  Scenario: D-RELEASE ends a waiting call alone
    Given the user is busy, with call B waiting
    When the SwMI sends D-RELEASE on call B
    Then the user receives TNCC-RELEASE indication on call B
    And the SwMI can clear call A

  @needs:ms.cw.max_calls>=2
  Scenario Outline: When <who> clears one waiting call, the other waits on
    Given the user has calls B and C waiting, and no active call
    When <who> clears call <cleared>
    Then Alice can accept call <other>

    Examples:
      | case       | who      | cleared | other |
      | CW-MS-04.4 | the user | B       | C     |
      | CW-MS-04.5 | the SwMI | C       | B     |

  @CW-MS-17.1 @needs:ms.hold.supported
  Scenario: With the active call on hold, the waiting one should be acceptable
    Given the user is busy, with call B waiting
    When the user sends TNSS-HOLD-INVOKE request on call A
    Then the SwMI should receive U-INFO on call A with HOLD INVOKE
    When the SwMI sends D-INFO on call A with HOLD INVOKE ACK:
      | invocation result | successful |
    Then the user should receive TNSS-HOLD-INVOKE confirm on call A:
      | invocation result | successful |
    And Alice should be able to accept call B
    And the SwMI should be able to clear call B
    And the SwMI should be able to clear call A

  @CW-MS-03.6
  Scenario: U-CONNECT should keep the hook signalling that was offered (W17)
    Given the user has call B waiting, and no active call
    When the user sends TNCC-COMPLETE request on call B
    Then the SwMI should receive U-CONNECT on call B:
      | hook method selection | 1 |
