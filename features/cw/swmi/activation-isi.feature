@needs:swmi.isiss
Feature: Activation from another SwMI
  ETS 300 392-12-11, 5.1.2, 5.1.6 and 5.2.3; EN 300 392-9, 11.2.1

  @needs:swmi.cw.activation
  Scenario Outline: A visitor's <request> goes home from end to end, and its answer comes back in <an> <apdu>
    Given Alice is a visitor from North
    When Alice sends U-FACILITY with CW <request>:
      | U-FACILITY: routeing | 1 |
    Then North receives PSS1 FACILITY with CW <request>:
      | apdu                | invoke                 |
      | source ssi          | Alice                  |
      | source extension    | MNI of Alice or absent |
      | source entity       | endPINX                |
      | destination entity  | endPINX                |
      | interpretation apdu | absent                 |
    And Alice receives no CW <request> ACK
    When North sends PSS1 FACILITY with CW <request> ACK:
      | apdu                           | <apdu>       |
      | destination ssi                | Alice        |
      | destination extension          | MNI of Alice |
      | activation/deactivation result | successful   |
      | activation state               | <state>      |
    Then Alice receives D-FACILITY with CW <request> ACK:
      | activation/deactivation result | successful |
      | activation state               | <state>    |

    Examples:
      | case         | request    | state         | an | apdu          |
      | CW-SWMI-24.1 | ACTIVATE   | activated     | a  | return result |
      | CW-SWMI-24.2 | DEACTIVATE | not activated | an | invoke        |

  @CW-SWMI-24.3 @needs:swmi.cw.activation
  Scenario: The home SwMI's refusal is passed on
    Given Alice is a visitor from North
    And Alice's ACTIVATE has gone to North
    When North sends PSS1 FACILITY with CW ACTIVATE ACK:
      | apdu                                  | return result  |
      | destination ssi                       | Alice          |
      | destination extension                 | MNI of Alice   |
      | activation/deactivation result        | unsuccessful   |
      | activation/deactivation failure cause | not subscribed |
    Then Alice receives D-FACILITY with CW ACTIVATE ACK:
      | activation/deactivation result        | unsuccessful   |
      | activation/deactivation failure cause | not subscribed |

  @CW-SWMI-24.4 @needs:swmi.cw.activation
  Scenario: A home SwMI without Call Waiting gives NOT SUPPORTED
    Given Alice is a visitor from North
    And Alice's ACTIVATE has gone to North
    When North sends PSS1 FACILITY with ROSE return error:
      | error         | requestNotSupported |
      | not supported | service             |
    Then Alice receives D-FACILITY with CW NOT SUPPORTED

  @CW-SWMI-24.5 @needs:swmi.cw.activation
  Scenario: So does one without ANF-ISISS
    Given Alice is a visitor from North
    And Alice's ACTIVATE has gone to North
    When North sends PSS1 FACILITY with ROSE reject
    Then Alice receives D-FACILITY with CW NOT SUPPORTED

  @CW-SWMI-24.6 @needs:swmi.cw.activation
  Scenario: A home SwMI without the procedure gives ACTION NOT SUPPORTED
    Given Alice is a visitor from North
    And Alice's DEACTIVATE has gone to North
    When North sends PSS1 FACILITY with ROSE return error:
      | error         | requestNotSupported |
      | not supported | pdu                 |
    Then Alice receives D-FACILITY with CW ACTION NOT SUPPORTED:
      | requested ss pdu type | 7 |

  @CW-SWMI-24.7 @needs:swmi.cw.activation
  Scenario: Any other error should give ISI PROBLEM
    Given Alice is a visitor from North
    And Alice's ACTIVATE has gone to North
    When North sends PSS1 FACILITY with ROSE return error:
      | error | unspecified |
    Then Alice should receive D-FACILITY with CW ISI PROBLEM

  @CW-SWMI-24.8 @needs:swmi.cw.activation @needs:swmi.cw.home_timer>0s
  Scenario: So should a silent home SwMI
    Given Alice is a visitor from North
    And Alice's ACTIVATE has gone to North
    When the CW home timer starts
    Then Alice should receive D-FACILITY with CW ISI PROBLEM when the CW home timer expires

  @needs:swmi.cw.activation
  Scenario Outline: The home SwMI answers <title> from end to end
    Given Alice is visiting North
    And Alice has <subscription>
    When North sends PSS1 FACILITY with CW <request>:
      | source ssi       | Alice        |
      | source extension | MNI of Alice |
    Then North gets CW <request> ACK for Alice:
      | activation/deactivation result | <result> |
      | <element>                      | <value>  |

    Examples:
      | case          | title                  | request    | subscription             | result       | element                               | value          |
      | CW-SWMI-24.9  | ACTIVATE               | ACTIVATE   | Call Waiting deactivated | successful   | activation state                      | activated      |
      | CW-SWMI-24.10 | DEACTIVATE             | DEACTIVATE | a CW subscription        | successful   | activation state                      | not activated  |
      | CW-SWMI-24.11 | a user with no service | ACTIVATE   | no CW subscription       | unsuccessful | activation/deactivation failure cause | not subscribed |

  @CW-SWMI-24.12 @needs:!swmi.cw.activation
  Scenario: A home SwMI without the procedure says so in a ROSE error
    Given Alice is visiting North
    When North sends PSS1 FACILITY with CW ACTIVATE:
      | source ssi       | Alice        |
      | source extension | MNI of Alice |
    Then North receives PSS1 FACILITY with ROSE return error:
      | error               | requestNotSupported |
      | not supported       | pdu                 |
      | source entity       | endPINX             |
      | destination entity  | endPINX             |
      | interpretation apdu | absent              |

  @CW-SWMI-24.13 @needs:swmi.cw.activation @needs:swmi.cw.migration
  Scenario: A request from another SwMI still holds when the user has come home
    Given Alice is visiting North
    When North sends PSS1 FACILITY with CW DEACTIVATE:
      | source ssi       | Alice        |
      | source extension | MNI of Alice |
    Then North gets CW DEACTIVATE ACK for Alice:
      | activation state | not activated |
    When Alice migrates into the SwMI
    Then Alice cannot let Carol's call B wait, being not activated

  @CW-SWMI-24.14 @needs:swmi.cw.activation @needs:swmi.cw.home_timer>0s
  Scenario: The home SwMI's answer ends the wait for it
    Given Alice is a visitor from North
    And Alice's ACTIVATE has gone to North
    And the CW home timer starts
    When North sends PSS1 FACILITY with CW ACTIVATE ACK:
      | apdu                           | return result |
      | destination ssi                | Alice         |
      | destination extension          | MNI of Alice  |
      | activation/deactivation result | successful    |
      | activation state               | activated     |
    Then Alice receives D-FACILITY with CW ACTIVATE ACK:
      | activation/deactivation result | successful |
      | activation state               | activated  |
    When the CW home timer has run out
    Then Alice receives no CW ISI PROBLEM
