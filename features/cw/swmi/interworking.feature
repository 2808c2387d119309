Feature: Diversions and external networks
  ETS 300 392-12-11, 5.6.1 and 5.5.2. A caller who has been alerted once, or put
  through to a dispatcher, hears of the waiting in D-INFO.

  @CW-SWMI-26.1 @needs:swmi.cw.cfnr
  Scenario: After forwarding on no reply, a local caller is notified in D-INFO
    Given Carol's call B has alerted Bob, and been forwarded to Alice
    When Alice sends U-ALERT on call B with CW INVOKE
    Then Carol receives D-INFO on call B with notification 10
    And Alice can accept call B

  @CW-SWMI-26.2 @needs:swmi.cw.cfnr @needs:swmi.isi
  Scenario: After forwarding on no reply, the caller's SwMI is notified in INFO DEMAND
    Given Carol belongs to North
    And Carol's call B has alerted Bob, and been forwarded to Alice
    When Alice sends U-ALERT on call B with CW INVOKE
    Then North receives INFO DEMAND in FACILITY on call B with notification 10:
      | call status | waiting |
    And Alice can accept call B

  @CW-SWMI-26.3 @needs:swmi.cad.supported @needs:swmi.cad.basic_services=incoming_speech
  Scenario: After a diversion to a dispatcher, a local caller is notified in D-INFO
    Given Carol's call B to Alice has been diverted to the dispatcher Dave, who has authorized it
    When Alice sends U-ALERT on call B with CW INVOKE
    Then Carol receives D-INFO on call B with notification 10
    And Alice can clear call B

  @CW-SWMI-26.4 @needs:swmi.cad.remote_caller @needs:swmi.cad.basic_services=incoming_speech
  Scenario: After a diversion to a dispatcher, the caller's SwMI is notified in INFO DEMAND
    Given Carol belongs to North
    And Carol's call B to Alice has been diverted to the dispatcher Dave, who has authorized it
    When Alice sends U-ALERT on call B with CW INVOKE
    Then North receives INFO DEMAND in FACILITY on call B with notification 10:
      | call status | waiting |
    And Alice can clear call B

  @CW-SWMI-27.1 @needs:swmi.cw.gateway_notification
  Scenario: The gateway notifies a local caller that its call waits at an external user
    Given Bob is an external user
    And Carol rings Bob as call B
    When Bob lets the call wait in the external network
    Then Carol receives D-ALERT on call B with notification 10
    And call B is answered

  @CW-SWMI-27.2 @needs:swmi.cw.gateway_notification @needs:swmi.isi
  Scenario: The gateway notifies a caller in another SwMI
    Given Carol belongs to North
    And Bob is an external user
    And Carol rings Bob as call B
    When Bob lets the call wait in the external network
    Then North receives ALERTING in ALERTING on call B with notification 10:
      | call status | waiting |
    And call B is answered
