Feature: Our own acceptance checks
  What a network operator might ask of a SwMI beyond the standard's own cases.

  @ACME-01.1 @swmi @hold @long
  Scenario: A call that was held for ten minutes can still be retrieved
    Given Alice and Bob are in call A
    When Alice sends U-INFO on call A with HOLD INVOKE
    Then Alice receives D-INFO on call A with HOLD INVOKE ACK:
      | invocation result | successful |
    And Bob receives D-INFO on call A with notification 11
    When 10 min pass
    And Alice sends U-INFO on call A with HOLD RETRIEVE
    Then Alice receives HOLD RETRIEVE ACK on call A:
      | retrieval result | successful |
    And Bob receives notification 12 on call A

  @swmi @hold
  Scenario Outline: A hold by the <role> is acknowledged within half a second
    Given Alice and Bob are in call A
    When <holder> sends U-INFO on call A with HOLD INVOKE
    Then <holder> receives D-INFO on call A with HOLD INVOKE ACK within 500 ms
    And <other> receives D-INFO on call A with notification 11

    Examples:
      | case      | role        | holder | other |
      | ACME-02.1 | caller      | Alice  | Bob   |
      | ACME-02.2 | called user | Bob    | Alice |
