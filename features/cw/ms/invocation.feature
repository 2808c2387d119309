Feature: Letting a call wait
  ETS 300 392-12-11, 5.4.1.1.1 and 5.7

  Scenario Outline: INVOKE goes in U-ALERT of the new call, and <title> goes on
    Given <active call>
    And Carol rings Alice as call B
    When the user sends TNSS-CW-INVOKE request on call B
    Then the SwMI receives U-ALERT on call B with CW INVOKE:
      | simplex/duplex selection | 0 |
    And the SwMI receives no U-CONNECT or U-DISCONNECT
    And the SwMI can clear call A

    Examples:
      | case       | title            | active call                        | needs             |
      | CW-MS-01.1 | an outgoing call | Alice and Bob are in call A        |                   |
      | CW-MS-01.2 | an incoming call | Bob and Alice are in call A        |                   |
      | CW-MS-01.3 | a duplex call    | Alice and Bob are in duplex call A | ms.duplex         |
      | CW-MS-01.4 | a group call     | Bob has made group call A          | ms.cw.group_calls |

  @CW-MS-01.5 @needs:ms.cw.max_calls>=2
  Scenario: Each of two calls has its own INVOKE
    Given the user is busy, with call B waiting
    And Dave rings Alice as call C
    When the user sends TNSS-CW-INVOKE request on call C
    Then the SwMI receives U-ALERT on call C with CW INVOKE
    And the SwMI can clear call A
    And the SwMI can clear call B

  @CW-MS-01.6
  Scenario: A call that finds the terminal busy is shown to the user, who alone invokes
    Given Alice and Bob are in call A
    When Carol dials Alice as call B
    Then the user receives TNCC-SETUP indication on call B
    And the SwMI receives no CW INVOKE
    And the SwMI can clear call B
    And the SwMI can clear call A

  @CW-MS-01.7
  Scenario: A later call that is simply answered carries no INVOKE
    Given the user has call B waiting, and no active call
    And the SwMI clears call B
    And Dave rings Alice as call C
    When call C is answered
    Then the SwMI receives no CW INVOKE

  @CW-MS-01.8
  Scenario: INVOKE goes in U-ALERT though direct set-up was offered
    Given Alice and Bob are in call A
    And Carol dials Alice as call B:
      | hook method selection | 0 |
    And the user receives TNCC-SETUP indication on call B
    When the user sends TNSS-CW-INVOKE request on call B
    Then the SwMI receives U-ALERT on call B with CW INVOKE
    And the SwMI can clear call A
    And Alice can accept call B

  @CW-MS-02.1
  Scenario: A call should still be acceptable just inside 30 s
    Given Alice and Bob are in call A
    And Carol rings Alice as call B
    And the user sends TNSS-CW-INVOKE request on call B
    And the CW called user's timer starts
    And the SwMI receives U-ALERT on call B with CW INVOKE
    And the SwMI clears call A
    When the CW called user's timer is about to expire
    Then Alice should be able to accept call B

  @CW-MS-02.2 @needs:ms.cw.waiting_timer>0s
  Scenario: An ignored call should wait for as long as declared
    Given the user is busy, with call B waiting
    When the CW called user's timer starts
    Then the user should receive TNCC-RELEASE indication on call B when the CW called user's timer expires
    And the SwMI should receive U-DISCONNECT on call B
    And the SwMI can clear call A

  @CW-MS-02.3 @needs:ms.cw.waiting_timer>0s
  Scenario: An accepted call should outlast the time for waiting
    Given the user is busy, with call B waiting
    And the CW called user's timer starts
    And the SwMI clears call A
    And Alice has accepted call B
    When the CW called user's timer has run out
    Then the user should receive no TNCC-RELEASE indication
    And the SwMI can clear call B

  @CW-MS-02.4 @needs:ms.cw.max_calls>=2 @needs:ms.cw.waiting_timer>=30s
  Scenario: A second call should have a time of its own
    Given the user is busy, with call B waiting
    And 10 s pass
    And Alice has let Dave's call C wait
    And the CW called user's timer starts
    When the SwMI clears call B
    Then the user should receive TNCC-RELEASE indication on call C when the CW called user's timer expires
    And the SwMI should receive U-DISCONNECT on call C

  @CW-MS-02.5 @needs:ms.cw.max_calls>=2 @needs:ms.cw.waiting_timer>=30s
  Scenario: A second call should not prolong the time of the first
    Given the user is busy, with call B waiting
    And the CW called user's timer starts
    And 10 s pass
    And Alice has let Dave's call C wait
    When the SwMI clears call C
    Then the user should receive TNCC-RELEASE indication on call B when the CW called user's timer expires
    And the SwMI should receive U-DISCONNECT on call B
