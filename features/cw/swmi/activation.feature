@needs:swmi.cw.activation
Feature: Activation and deactivation in the home SwMI
  ETS 300 392-12-11, 5.4.6. Routeing 1 is "to the home SwMI of the sender".

  @CW-SWMI-22.1
  Scenario: ACTIVATE is confirmed, and a call can then wait
    Given Alice has Call Waiting deactivated
    When Alice sends U-FACILITY with CW ACTIVATE:
      | U-FACILITY: routeing | 1 |
    Then Alice receives D-FACILITY with CW ACTIVATE ACK:
      | activation/deactivation result | successful |
      | activation state               | activated  |
    And Alice can let Carol's call B wait

  @CW-SWMI-22.2
  Scenario: DEACTIVATE is confirmed, and no call can then wait for that user
    When Alice sends U-FACILITY with CW DEACTIVATE:
      | U-FACILITY: routeing | 1 |
    Then Alice receives D-FACILITY with CW DEACTIVATE ACK:
      | activation/deactivation result | successful    |
      | activation state               | not activated |
    And Alice cannot let Carol's call B wait, being not activated
    And Bob can let Dave's call C wait

  @CW-SWMI-22.3
  Scenario: The service comes back after it was deactivated
    Given Alice has deactivated Call Waiting
    When Alice activates Call Waiting
    Then Alice can let Carol's call B wait

  Scenario Outline: A repeated <request> is acknowledged, and changes nothing
    Given Alice has <subscription>
    When Alice sends U-FACILITY with CW <request>:
      | U-FACILITY: routeing | 1 |
    Then Alice receives D-FACILITY with CW <request> ACK:
      | activation state                      | <state> or absent    |
      | activation/deactivation failure cause | any reason or absent |
    And Alice <effect>

    Examples:
      | case         | request    | subscription             | state         | effect                                              |
      | CW-SWMI-22.4 | ACTIVATE   | a CW subscription        | activated     | can let Carol's call B wait                         |
      | CW-SWMI-22.5 | DEACTIVATE | Call Waiting deactivated | not activated | cannot let Carol's call B wait, being not activated |

  @CW-SWMI-22.6
  Scenario: A deactivation outlasts roaming
    Given Alice has deactivated Call Waiting
    And Alice roams
    Then Alice cannot let Carol's call B wait, being not activated

  Scenario Outline: <request> without a subscription is refused, and gives none
    Given Alice has no CW subscription
    When Alice sends U-FACILITY with CW <request>:
      | U-FACILITY: routeing | 1 |
    Then Alice receives D-FACILITY with CW <request> ACK:
      | activation/deactivation result        | unsuccessful   |
      | activation/deactivation failure cause | not subscribed |
    And Alice cannot let Carol's call B wait, being not subscribed

    Examples:
      | case         | request    |
      | CW-SWMI-23.1 | ACTIVATE   |
      | CW-SWMI-23.2 | DEACTIVATE |
