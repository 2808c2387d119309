@needs:swmi.isi
Feature: Passing CAD PDUs on for an intercepting SwMI
  prETS 300 392-12-6, 6.5.1; EN 300 392-9, 9.1 and 9.2.3

  @CAD-SWMI-27.1
  Scenario: The caller's SwMI passes INTERCEPTED and ACCEPTED on
    Given Bob belongs to North
    And Alice rings Bob as call A
    When North sends CALL PROCEEDING in PROGRESS on call A with CAD INTERCEPTED:
      | interception cause | restricted source |
    Then Alice receives D-INFO or D-CALL PROCEEDING on call A with CAD INTERCEPTED:
      | interception cause | restricted source |
    When North sends PSS1 PROGRESS on call A with CAD ACCEPTED
    Then Alice receives D-INFO or D-CALL PROCEEDING on call A with CAD ACCEPTED
    When North sends CONNECT on call A
    Then Alice receives D-CONNECT on call A:
      | simplex/duplex selection | 0 |
    And Bob can clear call A

  @CAD-SWMI-27.2
  Scenario: The dispatcher's SwMI passes REQUEST on, and the answer back
    Given Alice belongs to North
    When North sends SETUP on call A with CAD REQUEST:
      | SETUP: calling party ssi                 | Alice             |
      | SETUP: calling party extension           | MNI of North      |
      | SETUP: called party ssi                  | Dave              |
      | SETUP: called party extension            | MNI of Dave       |
      | communication type                       | individual        |
      | hook method                              | hook              |
      | simplex duplex                           | simplex           |
      | ss-cad intercepting swmi call identifier | 77                |
      | interception cause                       | restricted source |
      | mni                                      | MNI of North      |
    Then Dave receives D-SETUP on call A with CAD REQUEST:
      | D-SETUP: calling party type identifier   | tsi or absent          |
      | D-SETUP: calling party ssi               | Alice or absent        |
      | D-SETUP: calling party extension         | MNI of North or absent |
      | ss-cad intercepting swmi call identifier | 77                     |
      | interception cause                       | restricted source      |
      | mni                                      | MNI of North           |
    When Dave sends U-CONNECT on call A
    Then North receives CONNECT in CONNECT on call A
    And North answers with CONNECT ACKNOWLEDGE on call A
    And Dave receives D-CONNECT ACKNOWLEDGE on call A
    When Dave answers CAD ACCEPT for 77 on call A, routed to North
    Then North receives CAD ACCEPT on call A:
      | apdu                                     | invoke |
      | ss-cad intercepting swmi call identifier | 77     |

  @CAD-SWMI-27.3
  Scenario: The caller's SwMI passes DIVERTED and REJECTED on
    Given Bob belongs to North
    And Alice rings Bob as call A
    When North sends CONNECT on call A with CAD DIVERTED:
      | call diverted to dispatcher | true              |
      | interception cause          | restricted source |
    Then Alice receives D-CONNECT on call A:
      | simplex/duplex selection | 0 |
    And Alice receives D-CONNECT or D-INFO or D-TX GRANTED on call A with CAD DIVERTED:
      | interception cause | restricted source |
    When North sends DISCONNECT on call A with CAD REJECTED:
      | disconnect cause | 17              |
      | rejection cause  | restricted area |
    Then Alice receives D-RELEASE or D-DISCONNECT on call A
    And Alice receives D-RELEASE or D-DISCONNECT or D-INFO on call A with CAD REJECTED:
      | rejection cause | restricted area |

  @CAD-SWMI-27.4 @needs:swmi.isiss
  Scenario: The dispatcher's SwMI passes a call unrelated REQUEST on, and routes the answer by its MNI
    When North sends PSS1 FACILITY with CAD REQUEST:
      | destination ssi                          | Dave            |
      | destination extension                    | MNI of Dave     |
      | ss-cad intercepting swmi call identifier | 77              |
      | interception cause                       | restricted area |
      | mni                                      | MNI of North    |
    Then Dave receives D-FACILITY with CAD REQUEST:
      | ss-cad intercepting swmi call identifier | 77              |
      | interception cause                       | restricted area |
      | mni                                      | MNI of North    |
    When Dave sends U-FACILITY with CAD ACCEPT:
      | U-FACILITY: routeing                     | by mni       |
      | U-FACILITY: mni                          | MNI of North |
      | ss-cad intercepting swmi call identifier | 77           |
    Then North receives PSS1 FACILITY with CAD ACCEPT:
      | apdu                                     | invoke      |
      | source ssi                               | Dave        |
      | source extension                         | MNI of Dave |
      | ss-cad intercepting swmi call identifier | 77          |
