@needs:swmi.cad.activation
Feature: CAD PDUs beside other elements
  prETS 300 392-12-6, 6.1; EN 300 392-9, table 4

  Background:
    Given Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
    And Frank is an authorized user
    And Frank requests CAD DEACTIVATE:
      | users | Alice |
    And Frank gets CAD DEACTIVATE ACK saying accepted

  @CAD-SWMI-28.1
  Scenario: ACTIVATE is honoured in a U-FACILITY that also has a proprietary element
    When Frank sends U-FACILITY with CAD ACTIVATE:
      | restricted user address type | ssi   |
      | restricted user ssi          | Alice |
      | proprietary element owner    | 255   |
    Then Frank gets CAD ACTIVATE ACK saying accepted
    And Frank may receive FUNCTION NOT SUPPORTED
    And Alice's calls are halted for Dave

  @CAD-SWMI-28.2
  Scenario: Two requests in one U-FACILITY are each answered
    When Frank sends U-FACILITY with CAD ACTIVATE and CAD DEACTIVATE:
      | CAD ACTIVATE: restricted user address type   | ssi   |
      | CAD ACTIVATE: restricted user ssi            | Alice |
      | CAD DEACTIVATE: restricted user address type | ssi   |
      | CAD DEACTIVATE: restricted user ssi          | Alice |
    Then Frank gets CAD ACTIVATE ACK saying accepted
    And Frank gets CAD DEACTIVATE ACK saying accepted
