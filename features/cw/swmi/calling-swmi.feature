@needs:swmi.isi
Feature: The caller's SwMI
  ETS 300 392-12-11, 5.4.5, 5.1.5 and 5.6.1. The call waits at Alice, in North.

  Background:
    Given Alice belongs to North
    And Carol has no CW subscription
    And Carol rings Alice as call B

  @CW-SWMI-21.1
  Scenario: The notification in ALERTING is relayed in D-ALERT, and the call can be connected
    When North sends ALERTING in ALERTING on call B with notification 10:
      | call status | waiting |
    Then Carol receives D-ALERT on call B with notification 10
    And call B is answered

  @CW-SWMI-21.2 @clause:5.6.1
  Scenario: After a diversion, the notification in INFO DEMAND is relayed in D-INFO
    Given North sends ALERTING in ALERTING on call B
    And Carol receives D-ALERT on call B
    When North sends INFO DEMAND in FACILITY on call B with notification 10:
      | call status | waiting |
    Then Carol receives D-INFO on call B with notification 10
    And call B is answered

  Scenario Outline: The <move> cause is passed on to the caller
    Given North sends ALERTING in ALERTING on call B with notification 10:
      | call status | waiting |
    And Carol receives D-ALERT on call B with notification 10
    When North sends DISCONNECT on call B:
      | disconnect cause | {pixit.<move>_cause} |
    Then call B should be cleared towards Carol:
      | disconnect cause | {pixit.<move>_cause} |

    @clause:5.4.4
    Examples:
      | case         | move      |
      | CW-SWMI-21.3 | roaming   |
      | CW-SWMI-21.4 | migration |

  # Note 2 of 5.4.2.1.1 counts on this.
  @CW-SWMI-21.5 @needs:!swmi.cw.supported
  Scenario: A SwMI without Call Waiting should relay the notification
    When North sends ALERTING in ALERTING on call B with notification 10:
      | call status | waiting |
    Then Carol should receive D-ALERT on call B with notification 10
