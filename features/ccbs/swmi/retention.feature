Feature: A SwMI retains a call that meets busy
  Action 211. In all these features Dave is user A: he is no member of the group,
  so its calls leave him free. A request has the name of the call that met busy.
  A step "for request A" gives, or checks, each element that the request fixes.

  Scenario Outline: The call that finds <B> busy is retained
    Given <B> is busy
    When Dave's call A finds <B> busy
    Then for request A, Dave receives D-DISCONNECT on call A with CCBS-CALL-INFORMATION-RETENTION

    Examples:
      | case           | B         | needs                 |
      | CCBS-SWMI-01.1 | Bob       | !swmi.offers_to_busy  |
      | CCBS-SWMI-01.2 | the group | swmi.ccbs.group_calls |

  @needs:swmi.isi
  Scenario Outline: The call that finds <B> busy in another SwMI is retained
    Given <B> belongs to North
    When Dave's call A finds <B> busy
    Then for request A, Dave receives D-DISCONNECT on call A with CCBS-CALL-INFORMATION-RETENTION

    Examples:
      | case           | B         | needs                     |
      | CCBS-SWMI-01.3 | Bob       |                           |
      | CCBS-SWMI-01.4 | the group | swmi.ccbs.isi_group_calls |

  @CCBS-SWMI-01.5 @needs:!swmi.offers_to_busy
  Scenario: A user is busy in a call that he received, too
    Given Carol and Bob are in call X
    When Dave's call A finds Bob busy
    Then for request A, Dave receives D-DISCONNECT on call A with CCBS-CALL-INFORMATION-RETENTION

  @CCBS-SWMI-01.6
  Scenario: A call that the called user turns down should not be retained
    Given Dave rings Bob as call A
    When Bob sends U-DISCONNECT on call A:
      | disconnect cause | 11 |
    Then call A is cleared towards Dave
    And call A is cleared towards Bob
    And Dave should receive no CCBS-CALL-INFORMATION-RETENTION

  @CCBS-SWMI-01.7 @needs:swmi.isi
  Scenario: A call that meets congestion in another SwMI is not retained
    Given Bob belongs to North
    And Dave rings Bob as call A
    When North sends DISCONNECT on call A:
      | disconnect cause | 5 |
    Then call A is cleared towards Dave
    And Dave receives no CCBS-CALL-INFORMATION-RETENTION

  Scenario Outline: The call to <B> is released when the retention timer expires, and a later request is rejected
    Given <B> is busy
    And Dave's call A has found <B> busy
    Then for request A, Dave receives CCBS-CALL-INFORMATION-RELEASE when the CCBS retention timer expires
    When for request A, Dave sends CCBS-REQUEST
    Then for request A, Dave receives CCBS-REQUEST-ACK:
      | result                    | rejected |
      | reject cause              | any      |
      | basic service information | any      |
      | call priority             | any      |
      | area selection            | any      |
    And Dave's list has no request

    Examples:
      | case           | B         | needs                 |
      | CCBS-SWMI-02.1 | Bob       | !swmi.offers_to_busy  |
      | CCBS-SWMI-02.2 | the group | swmi.ccbs.group_calls |

  @CCBS-SWMI-02.3 @needs:swmi.isi
  Scenario: A late request does not reach the other SwMI
    Given Bob belongs to North
    And Dave's call A has found Bob busy
    Then for request A, Dave receives CCBS-CALL-INFORMATION-RELEASE when the CCBS retention timer expires
    When for request A, Dave sends CCBS-REQUEST
    Then for request A, Dave receives CCBS-REQUEST-ACK:
      | result                    | rejected |
      | reject cause              | any      |
      | basic service information | any      |
      | call priority             | any      |
      | area selection            | any      |
    And North receives no CCBS-MONITOR

  @CCBS-SWMI-02.4 @needs:!swmi.offers_to_busy
  Scenario: A request just inside the retention timer is accepted, and outlasts it
    Given Bob is busy
    And Dave's call A has found Bob busy
    When the CCBS retention timer is about to expire
    And for request A, Dave sends CCBS-REQUEST
    Then for request A, Dave receives CCBS-REQUEST-ACK:
      | result | accepted |
    When the CCBS retention timer has run out
    Then Dave's list has request A

  @CCBS-SWMI-02.5 @needs:swmi.ccbs.retention_timer>=15s @needs:!swmi.offers_to_busy
  Scenario: A call stays retained when another caller's meets busy
    Given Bob and Carol are in call X
    And Dave's call A has found Bob busy
    And Erin's call B has found Carol busy
    And for request B, Erin may receive CCBS-CALL-INFORMATION-RELEASE
    When for request A, Dave sends CCBS-REQUEST
    Then for request A, Dave receives CCBS-REQUEST-ACK:
      | result | accepted |
    And Dave's list has request A

  @CCBS-SWMI-02.6 @needs:!swmi.offers_to_busy
  Scenario: A call is retained for its own caller alone
    Given Bob is busy
    And Dave's call A has found Bob busy
    And for request A, Dave may receive CCBS-CALL-INFORMATION-RELEASE
    When Erin sends CCBS-REQUEST:
      | call identifier | call A of Dave |
      | user b ssi      | Bob            |
    Then Erin receives CCBS-REQUEST-ACK:
      | call identifier | call A of Dave |
      | user b ssi      | Bob            |
      | result          | rejected       |
