Feature: A gateway monitors an external user
  Clause 4.7, and reading B14.

  @needs:swmi.isi @needs:swmi.ccbs.gateway
  Scenario Outline: The gateway tells another SwMI that reservation is <reservation>
    Given Dave belongs to North
    And Bob is an external user
    And Bob is busy in an external network of the kind "<network>"
    And Dave's call A has found Bob busy
    When for request A, North sends CCBS-MONITOR
    Then for request A, North receives CCBS-MONITOR-ACK:
      | result      | accepted      |
      | reservation | <reservation> |
    And North receives no CCBS-FREE-NOTIFICATION
    When Bob becomes free
    Then for request A, North receives CCBS-FREE-NOTIFICATION

    Examples:
      | case           | network          | reservation   | needs                      |
      | CCBS-SWMI-26.1 | public isdn      | not supported |                            |
      | CCBS-SWMI-26.2 | path reservation | supported     | swmi.ccbs.path_reservation |

  @needs:swmi.ccbs.gateway
  Scenario Outline: A local caller completes a call to a network where reservation is <reservation>
    Given Bob is an external user
    And Bob is busy in an external network of the kind "<network>"
    And Dave's call A has found Bob busy
    When for request A, Dave sends CCBS-REQUEST
    Then for request A, Dave receives CCBS-REQUEST-ACK:
      | result      | accepted                |
      | reservation | <reservation> or absent |
    And Dave's list has request A
    When Bob becomes free
    Then for request A, Dave receives CCBS-RECALL
    And request A can be completed by call B

    Examples:
      | case           | network          | reservation   | needs                      |
      | CCBS-SWMI-26.3 | public isdn      | not supported |                            |
      | CCBS-SWMI-26.4 | path reservation | supported     | swmi.ccbs.path_reservation |

  @CCBS-SWMI-26.5 @needs:swmi.ccbs.gateway
  Scenario: A local caller cannot wait in a network without CCBS
    Given Bob is an external user
    And Bob is busy in an external network of the kind "no ccbs"
    And Dave's call A has found Bob busy
    When for request A, Dave sends CCBS-REQUEST
    Then for request A, Dave receives CCBS-REQUEST-ACK:
      | result       | rejected                   |
      | reject cause | interworking not supported |
    And Dave's list has no request

  @CCBS-SWMI-26.6 @needs:swmi.isi @needs:swmi.ccbs.gateway
  Scenario: Another SwMI cannot wait in a network without CCBS
    Given Dave belongs to North
    And Bob is an external user
    And Bob is busy in an external network of the kind "no ccbs"
    And Dave's call A has found Bob busy
    When for request A, North sends CCBS-MONITOR
    Then for request A, North receives CCBS-MONITOR-ACK:
      | result       | rejected                                   |
      | reject cause | interworking not supported or not provided |

  @CCBS-SWMI-26.7 @needs:swmi.ccbs.gateway
  Scenario: The completing call finds the external user busy again
    Given Bob is an external user
    And Bob is busy in an external network of the kind "public isdn"
    And Dave has request A for Bob
    And request A has been recalled
    And Bob is busy in an external network of the kind "public isdn"
    When the recall of request A is accepted with call B
    Then for request A, Dave receives D-DISCONNECT or D-RELEASE on call B with CCBS-FAILED:
      | failure cause | user busy |
    And request A is kept or cancelled as CCBS-FAILED said
    And request A can be recalled if, and only if, it still stands
